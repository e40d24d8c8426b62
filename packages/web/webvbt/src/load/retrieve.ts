// From a URL to a header and bytes, whatever its scheme.
import { platform } from "#platform";
import { HTTP } from "@m3ts/http";
import { AsyncRd } from "@m3ts/rw";
import { type Header, Web } from "@m3ts/web";
import { schemeOf, splitFragment } from "../urls.ts";
import { guessType } from "./sniff.ts";

/** The most bytes in a page or an image. */
export const maxBytes: number = 32 * 2 ** 20;

/** What to ask for. */
export interface Errand {
  readonly url: string;
  readonly post?: { readonly type: string; readonly body: string | Uint8Array };
}

/** How to ask. */
export interface Route {
  readonly server: Web;
  readonly reload: boolean;
  readonly signal: AbortSignal;
}

/** What came back. */
export interface Document {
  /** Where it was found, with the fragment that was asked for. */
  readonly url: string;
  readonly header: Header;
  readonly body: Uint8Array | string;
}

/** Retrieves an `http`, `https`, `data` or `file` URL. The caller decides who may ask for a file. */
export async function retrieve(
  { url, post }: Errand,
  route: Route,
): Promise<Document & { readonly body: Uint8Array }> {
  const { server, reload, signal } = route;
  const { address, fragment } = splitFragment(url);
  const scheme = schemeOf(address);
  switch (scheme) {
    case "http:":
    case "https:": {
      const accept = { Accept: "text/html, text/*, image/png, image/jpeg, image/gif, */*;q=0.1" };
      const options = { signal, forceCache: reload, maxRedirects: 20 };
      const target = new URL(address).href;
      const found = await (post
        ? server.post(target, post.body, {
            ...options,
            requestFields: { ...accept, "Content-Type": post.type },
          })
        : server.get(target, { ...options, requestFields: accept }));
      if (found.header.contentLength > maxBytes) {
        await found.close();
        throw new Error(`it is over ${maxBytes} bytes`);
      }
      const body = await found.bytes();
      if (body.length > maxBytes) throw new Error(`it is over ${maxBytes} bytes`);
      const isOwn = fragment === undefined || found.url.includes("#");
      return { url: isOwn ? found.url : `${found.url}#${fragment}`, header: found.header, body };
    }
    case "data:": {
      const reply = await fetch(address).catch(() =>
        Promise.reject(new Error("its data is malformed")),
      );
      const header = await headerFor(reply.headers.get("Content-Type") ?? "text/plain");
      return { url, header, body: new Uint8Array(await reply.arrayBuffer()) };
    }
    case "file:": {
      const body = await platform.readFile(address.replace(/\/$/, "/index.html"), maxBytes, signal);
      return { url, header: await headerFor(sniffedType(address, body)), body };
    }
    default:
      throw new Error(
        scheme === "" ? "it is not an absolute URL" : `${scheme} URLs cannot be fetched`,
      );
  }
}

/** The media type that `body` seems to have. */
export function sniffedType(url: string, body: Uint8Array): string {
  return url.endsWith("/")
    ? "text/html"
    : guessType(url, body, HTTP.decodeBody(body.subarray(0, 512)));
}

/** The header that a server would have sent with a document of `type`. */
export function headerFor(type: string, code = 200): Promise<Header> {
  return Web.parseHead(
    new AsyncRd(new HTTP.Reply({ code, fields: { "Content-Type": type } }).toText()),
  );
}
