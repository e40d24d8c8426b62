import { decodeText } from "./encoding.ts";
import { hasMethod, unusable } from "./errors.ts";
import type { Rd } from "./Rd.ts";
import { TextRd } from "./TextRd.ts";

/**
 * A reader for whatever a parser is handed: a string, the bytes of a saved file, or a reader. It
 * stands after the byte-order mark, which `readFileSync(path, "utf8")` leaves in a string.
 */
export function toRd(source: string | Uint8Array | Rd): Rd {
  const decoded = source instanceof Uint8Array ? decodeText(source) : source;
  const rd = typeof decoded === "string" ? new TextRd(decoded) : decoded;
  if (!hasMethod(rd, "peekChar")) throw unusable("read", rd, "a string, a Uint8Array or an Rd");
  if (rd.index === 0 && rd.peekChar() === "\ufeff") rd.getChar();
  return rd;
}
