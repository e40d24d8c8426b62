// Between the bytes of a file and its characters. A byte that is no part of a UTF-8 character is a
// "stray". It is kept as the lone surrogate U+DC00 + byte, so that the bytes can be had back.

/** How a file's characters were stored. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "latin1";

/** The well-formed UTF-8 characters that are not ASCII, and any other byte that is not. */
const nonAscii =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

const strays = /[\udc80-\udcff]/gu;

/** What Windows editors mean by 0x80 to 0x9f, where Latin-1 has only control codes. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The characters of `bytes`, with any strays. An unmarked file with more strays than UTF-8 is Latin-1. */
export function decode(bytes: Uint8Array): { stored: string; encoding: Encoding } {
  const encoding = guessEncoding(bytes);
  try {
    return {
      stored: new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes),
      encoding,
    };
  } catch {
    return decodeMixed(latin1(bytes));
  }
}

function decodeMixed(bytes: string): { stored: string; encoding: Encoding } {
  let lead = 0;
  const stored = bytes.replace(nonAscii, (sequence) => {
    lead += sequence.length > 1 ? 1 : -1;
    if (sequence.length === 1) return asStray(sequence);
    return decodeURIComponent(
      sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    );
  });
  if (lead >= 0 || stored.startsWith("\uFEFF")) return { stored, encoding: "utf-8" };
  // Latin-1 can look like UTF-8 by accident, as the end of «CAFÉ» does.
  return { stored: bytes.replace(/[\x80-\xff]/g, asStray), encoding: "latin1" };
}

/** `stored` as people read it. Every character keeps its offset. */
export function shown(stored: string): string {
  return stored.replace(
    strays,
    (stray) => windows1252[stray.charCodeAt(0) - 0xdc80] ?? asByte(stray),
  );
}

/** The bytes of `stored`, one to a character: strays as they were, and the rest in UTF-8 or Latin-1. */
export function encode(stored: string, encoding: Encoding): string {
  const others =
    encoding === "latin1" ? /[^\0-\xff\udc80-\udcff]+/gu : /[^\0-\x7f\udc80-\udcff]+/gu;
  return stored
    .replace(others, (run) => latin1(new TextEncoder().encode(run)))
    .replace(strays, asByte);
}

function asStray(byte: string): string {
  return String.fromCharCode(0xdc00 + byte.charCodeAt(0));
}

function asByte(stray: string): string {
  return String.fromCharCode(stray.charCodeAt(0) - 0xdc00);
}

/** A unit starts with an ASCII character, so in UTF-16 one of its first two bytes is zero. */
function guessEncoding(bytes: Uint8Array): Encoding {
  const first = bytes[0];
  const second = bytes[1];
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** One character for each byte. `TextDecoder` would not do: its "latin1" is Windows-1252. */
function latin1(bytes: Uint8Array): string {
  const chunk = 8192;
  const parts: string[] = [];
  for (let i = 0; i < bytes.length; i += chunk) {
    parts.push(String.fromCharCode(...bytes.subarray(i, i + chunk)));
  }
  return parts.join("");
}
