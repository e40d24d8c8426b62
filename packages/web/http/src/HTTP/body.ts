import type { Thread } from "@m3ts/m3core";
import type { AsyncRd, AsyncWr } from "@m3ts/rw";
import { AppError } from "../App/Error.ts";
import { BodyDecoder } from "./BodyDecoder.ts";
import { BodyEncoder } from "./BodyEncoder.ts";
import { concat, toLatin1 } from "./bytes.ts";
import { declaredFraming, type Framing, replyHasBody } from "./framing.ts";
import type { HeaderLimits } from "./head.ts";
import type { Method } from "./names.ts";
import { parseFrom } from "./RdInput.ts";
import { Reply } from "./Reply.ts";
import type { Request } from "./Request.ts";
import { version0_9 } from "./Version.ts";

const BUFFER_SIZE = 16 * 1024;

/** What a `Dest` or a `Src` throws to give up. It ends the copy, and reaches its caller. */
export class CopyError extends AppError {
  /** Always `"HTTP.CopyError"`. */
  override readonly name: string = "HTTP.CopyError";
}

/** Where the bytes of a body go. */
export interface Dest {
  /** Takes the next bytes, which it may keep. */
  copy(bytes: Uint8Array): unknown;
}

/** Where the bytes of a body come from. */
export interface Src {
  /** Puts the next bytes in `buffer` and returns their number. Fewer than fit are the last. */
  fill(buffer: Uint8Array): number | Promise<number>;
}

/** A `Dest` that writes to a writer. */
export class WrDest implements Dest {
  readonly #wr: AsyncWr;

  /** Makes one on `wr`. */
  constructor(wr: AsyncWr) {
    this.#wr = wr;
  }

  /** Writes `bytes`. */
  copy(bytes: Uint8Array): Promise<void> {
    return this.#wr.putString(bytes);
  }
}

/** A `Src` that reads from a reader. */
export class RdSrc implements Src {
  readonly #rd: AsyncRd;

  /** Makes one on `rd`. */
  constructor(rd: AsyncRd) {
    this.#rd = rd;
  }

  /** Reads until `buffer` is full or the reader ends. */
  fill(buffer: Uint8Array): Promise<number> {
    return this.#rd.getSub(buffer);
  }
}

/** How to copy a body. The limits apply to trailers. */
export interface BodyOptions extends HeaderLimits, Thread.WaitOptions {
  /** For a reply, the method of its request: one to `HEAD` has no body. */
  readonly method?: Method;
}

/**
 * Copies the body of `message` from `rd` to `dest`, without its framing, and fills in the trailers.
 * Leaves `rd` at the next message. Throws if the body is cut off.
 */
export function readBody(
  message: Request | Reply,
  rd: AsyncRd,
  dest: Dest,
  options: BodyOptions = {},
): Promise<void> {
  return parseFrom(rd, options.signal, async (input) => {
    const lead = consumedBody(message);
    if (lead) await dest.copy(lead);
    const decoder = new BodyDecoder(message, framingOf(message, options.method), options);
    for (let piece; (piece = await decoder.next(input));) await dest.copy(piece);
  });
}

/**
 * Writes the body of `message` from `src`: in chunks and with its trailers if it is chunked, else
 * as many bytes as its Content-Length says, else all. Throws if `src` has too few.
 */
export async function writeBody(
  message: Request | Reply,
  wr: AsyncWr,
  src: Src,
  options: Thread.WaitOptions = {},
): Promise<void> {
  const framing = declaredFraming(message) ?? "close";
  const encoder = new BodyEncoder(framing);
  for (let left = typeof framing === "number" ? framing : Infinity; left > 0;) {
    const buffer = new Uint8Array(Math.min(left, BUFFER_SIZE));
    const count = await src.fill(buffer);
    await wr.putString(concat(encoder.encode(buffer.subarray(0, count))), options);
    left = count < buffer.length ? 0 : left - count;
  }
  await wr.putString(encoder.end(message.trailers), options);
}

/** How the body of a received message ends. */
export function framingOf(message: Request | Reply, method: Method = "GET"): Framing {
  if (!(message instanceof Reply)) return declaredFraming(message) ?? 0;
  return replyHasBody(message.code, method) ? (declaredFraming(message) ?? "close") : 0;
}

/** The start of the body, if parsing the header consumed any. */
export function consumedBody(message: Request | Reply): Uint8Array | undefined {
  const simple = message instanceof Reply && message.version === version0_9;
  return simple && message.reason !== "" ? toLatin1(message.reason) : undefined;
}

/** All that is left of `rd`. Throws, with status 413, as soon as that exceeds `limit` bytes. */
export async function readAtMost(rd: AsyncRd, limit: number): Promise<Uint8Array> {
  const bytes = await rd.getBytes(Math.floor(limit) + 1);
  if (bytes.length > limit) throw tooLarge(limit);
  return bytes;
}

export function tooLarge(limit: number): AppError {
  return new AppError(`the body is over ${limit} bytes (maxBodySize)`, { status: 413 });
}

export const MAX_BODY_SIZE: number = 16 * 2 ** 20;
