import { malformed, quote } from "../App/Error.ts";
import { fromLatin1, guessText, toBytes } from "./bytes.ts";

/** Writes each run that `unsafe` matches as the `%xx` escapes of its UTF-8 bytes. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (run) =>
    Array.from(toBytes(run), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
  );
}

/** The escapes of one character: a UTF-8 sequence, or else a single byte. */
const ESCAPED_CHAR =
  /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}|%[\da-f]{2}/gi;

/** Replaces the escapes of `text` by what they stand for, and leaves a stray `%` alone. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(ESCAPED_CHAR, (run) => {
      const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16));
      return bytes.length === 1 ? fromLatin1(bytes) : guessText(bytes);
    });
  }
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
