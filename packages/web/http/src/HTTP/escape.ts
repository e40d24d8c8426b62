import { malformed, quote } from "../App/Error.ts";
import { guessText, toBytes } from "./bytes.ts";

/** Writes each run that `unsafe` matches as the `%xx` escapes of its UTF-8 bytes. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (run) =>
    Array.from(toBytes(run), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
  );
}

/** Replaces the escapes of `text` by what they stand for, and leaves a stray `%` alone. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    guessText(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
}

/** The index of the first `%` in `text` that starts no escape, or -1. */
export function strayPercent(text: string): number {
  return text.search(/%(?![\da-f]{2})/i);
}

/** Escapes all but letters, digits and `-._*`, so that `entry` can stand anywhere in a URL. */
export function escapeURLEntry(entry: string): string {
  return percentEncode(entry, /[^\w\-.*]+/g);
}

/** Undoes `%xx` escapes, reading them as UTF-8, else Latin-1. Throws on a stray `%`. */
export function unescapeURLEntry(entry: string): string {
  const at = strayPercent(entry);
  if (at >= 0) throw malformed(`the "%" at offset ${at} of ${quote(entry)} starts no escape`);
  return percentDecode(entry);
}

const ENTITIES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&#39;",
};

const NAMED: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  apos: "'",
};

/** Escapes `< > & " '`, so that `text` stays text in an element or a quoted attribute. */
export function encodeTextForHTML(text: string): string {
  return text.replace(/[<>&"']/g, (char) => ENTITIES[char]!);
}

/** Undoes `encodeTextForHTML`, and numeric references. Other entities are left as written. */
export function decodeTextForHTML(text: string): string {
  return text.replace(/&(lt|gt|amp|quot|apos|#\d+|#x[\da-f]+);/gi, (whole, name: string) => {
    if (!name.startsWith("#")) return NAMED[name.toLowerCase()]!;
    const code = Number(`0${name.slice(1)}`);
    if (code > 0x10ffff) throw malformed(`${quote(whole)} is not a character`);
    return String.fromCodePoint(code);
  });
}
