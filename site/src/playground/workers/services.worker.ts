// The language service, off the page's thread. `Services` is the other end.
import { LanguageService } from "@m3ts/langserver";
import { messageOf } from "../dom.ts";
import type { Reply, Request } from "./Services.ts";

const service = new LanguageService({ roots: ["/"] });

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Request>) => {
  try {
    const value: unknown = Reflect.apply(service[method], service, args);
    postMessage({ id, value } satisfies Reply);
  } catch (error) {
    postMessage({ id, error: messageOf(error) } satisfies Reply);
  }
});
