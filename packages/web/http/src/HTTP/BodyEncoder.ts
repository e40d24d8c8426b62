import { AppError } from "../App/Error.ts";
import { NO_BYTES, toLatin1 } from "./bytes.ts";
import type { Framing } from "./framing.ts";
import { fieldLines, type Header } from "./Header.ts";

const CRLF = /* @__PURE__ */ toLatin1("\r\n");

/** Frames one body, and holds its writer to the length that it declared. */
export class BodyEncoder {
  readonly #framing: Framing;
  #written = 0;

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  /** What to send for the next piece of the body. */
  encode(piece: Uint8Array): Uint8Array[] {
    if (piece.length === 0) return []; // As a chunk, it would end the body.
    this.#written += piece.length;
    if (this.#framing === "chunked")
      return [toLatin1(`${piece.length.toString(16)}\r\n`), piece, CRLF];
    if (this.#framing !== "close" && this.#written > this.#framing) throw this.#wrongLength();
    return [piece];
  }

  /** What to send after the last piece. Only a chunked body can carry `trailers`. */
  end(trailers: Header): Uint8Array {
    if (this.#framing === "chunked") return toLatin1(`0\r\n${fieldLines(trailers)}\r\n`);
    if (this.#framing !== "close" && this.#written < this.#framing) throw this.#wrongLength();
    return NO_BYTES;
  }

  #wrongLength(): Error {
    return new AppError(
      `the Content-Length is ${this.#framing}, but ${this.#written} bytes were given`,
    );
  }
}
