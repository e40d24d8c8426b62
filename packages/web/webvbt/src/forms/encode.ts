import type { Errand } from "../load/retrieve.ts";
import { withQuery } from "../urls.ts";
import type { Submission } from "./Form.ts";

/** The request that sends `submission`, in UTF-8. */
export async function encode({ method, action, enctype, fields }: Submission): Promise<Errand> {
  const query = new URLSearchParams(fields.map((field) => [...field])).toString();
  if (method === "GET") return { url: withQuery(action, query) };
  if (enctype === "multipart/form-data") {
    const data = new FormData();
    for (const [name, value] of fields) data.append(name, value);
    const message = new Response(data);
    const type = message.headers.get("Content-Type")!;
    return { url: action, post: { type, body: new Uint8Array(await message.arrayBuffer()) } };
  }
  const body =
    enctype === "text/plain"
      ? fields.map(([name, value]) => `${name}=${value}\r\n`).join("")
      : query;
  return { url: action, post: { type: enctype, body } };
}
