import { decodeText } from "@m3ts/rw";
import { TOKEN } from "./names.ts";

/** The value of a Content-Type field. */
export interface MediaType {
  /** What stands before the `/`, in lower case. */
  readonly type: string;
  /** What stands after it, in lower case. */
  readonly subtype: string;
  /** The parameters, unquoted, by lower-case name. */
  readonly parameters: ReadonlyMap<string, string>;
}

const TYPE = new RegExp(`^\\s*(${TOKEN})/(${TOKEN})`);
const PARAMETER = new RegExp(`;[ \t]*(${TOKEN})=(?:"((?:[^"\\\\]|\\\\.)*)"?|([^;\\s]*))`, "g");

/** Parses `type/subtype; name=value`. Undefined if `text` does not start that way. */
export function parseMediaType(text: string): MediaType | undefined {
  const [, type, subtype] = TYPE.exec(text.toLowerCase()) ?? [];
  if (type === undefined || subtype === undefined) return undefined;
  const parameters = new Map<string, string>();
  for (const [, name = "", quoted, plain = ""] of text.matchAll(PARAMETER)) {
    const key = name.toLowerCase();
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(.)/g, "$1") ?? plain);
  }
  return { type, subtype, parameters };
}

/**
 * The text of a body. Its encoding comes from the first of these to name a known one: a byte-order
 * mark; the charset of `contentType`; for HTML and XML, a declaration in the first 1,024 bytes.
 * Failing all, it is UTF-8 if it can be, else Windows-1252.
 */
export function decodeBody(bytes: Uint8Array, contentType: string = ""): string {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)) return decodeText(bytes);
  const media = parseMediaType(contentType);
  const declared = /html$|xml$/.test(media?.subtype ?? "") ? declaredCharset(start) : undefined;
  const decoder = decoderFor(media?.parameters.get("charset")) ?? decoderFor(declared);
  if (!decoder) return decodeText(bytes);
  // Node 20's one-call path reads Windows-1252 as Latin-1; its streaming path is right.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function declaredCharset(markup: string): string | undefined {
  const declaration = /<(?:meta\s[^>]*?charset|\?xml\s[^>]*?encoding)\s*=\s*["']?([\w:.-]+)/i;
  const label = declaration.exec(markup.replace(/<!--.*?(?:-->|$)/gs, ""))?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return label?.replace(/^utf-?16.*/i, "utf-8");
}

function decoderFor(label: string | undefined): TextDecoder | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label);
  } catch {
    return undefined;
  }
}
