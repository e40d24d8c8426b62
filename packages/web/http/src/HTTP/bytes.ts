export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
export const CR = 0x0d;
export const LF = 0x0a;

const encoder = /* @__PURE__ */ new TextEncoder();
const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text with one character for each of `bytes[start..end)`: how HTTP reads a header. */
export function fromLatin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  // Node's sockets deliver Buffers, which do this natively.
  const native = bytes as Uint8Array & { latin1Slice?(start: number, end: number): string };
  if (native.latin1Slice) return native.latin1Slice(start, end);
  let text = "";
  for (let at = start; at < end; at += 4096) {
    text += String.fromCharCode(...bytes.subarray(at, Math.min(at + 4096, end)));
  }
  return text;
}

/** The inverse of `fromLatin1`. */
export function toLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The UTF-8 encoding of a text; bytes are returned as they are. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  return typeof data === "string" ? encoder.encode(data) : data;
}

/** Reads `bytes` as UTF-8 if they are that, else as Latin-1, which older peers send. */
export function guessText(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return fromLatin1(bytes);
  }
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
