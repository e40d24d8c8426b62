import { malformed, quote } from "../App/Error.ts";
import type { Framing } from "./framing.ts";
import { type HeaderLimits, HeadParser } from "./head.ts";
import { Header } from "./Header.ts";
import { type Input, Lines } from "./Input.ts";
import type { Message } from "./Message.ts";
import { TOKEN } from "./names.ts";

const MAX_CHUNK_LINE = 4096;
const QUOTED = /"(?:[\t !#-[\]-~\x80-\xff]|\\[\t -~\x80-\xff])*"/.source;
const EXTENSION = `[ \t]*;[ \t]*${TOKEN}(?:[ \t]*=[ \t]*(?:${TOKEN}|${QUOTED}))?`;
const CHUNK_SIZE = new RegExp(`^0*([\\da-f]{1,13})(?:${EXTENSION})*\r$`, "i");

/** Takes one body from an input, without its framing, and not a byte more. */
export class BodyDecoder {
  readonly #message: Message;
  readonly #framing: Framing;
  readonly #limits: HeaderLimits;
  #expecting: "size" | "data" | "end of chunk" | TrailerParser | "nothing";
  /** The bytes left in this chunk, or in an unchunked body. */
  #left: number;
  readonly #lines = new Lines(MAX_CHUNK_LINE, () =>
    malformed(`a chunk's size line is over ${MAX_CHUNK_LINE} bytes`),
  );
  #taken = 0;

  constructor(message: Message, framing: Framing, limits: HeaderLimits) {
    this.#message = message;
    this.#framing = framing;
    this.#limits = limits;
    this.#expecting = framing === "chunked" ? "size" : framing === 0 ? "nothing" : "data";
    this.#left = typeof framing === "number" ? framing : Infinity;
  }

  /** Whether the whole body has been taken. */
  get done(): boolean {
    return this.#expecting === "nothing";
  }

  /** The next non-empty piece, or undefined after the last. Throws if the input ends too soon. */
  async next(input: Input): Promise<Uint8Array | undefined> {
    while (!this.done) {
      if (input.at < input.bytes.length) {
        const piece = this.#step(input);
        if (piece) return piece;
      } else if (!(await input.refill())) {
        if (this.#framing !== "close") throw this.#truncated();
        this.#expecting = "nothing";
      }
    }
    return undefined;
  }

  #step(input: Input): Uint8Array | undefined {
    if (this.#expecting === "data") {
      const piece = input.bytes.subarray(input.at, input.at + this.#left);
      input.at += piece.length;
      this.#taken += piece.length;
      this.#left -= piece.length;
      if (this.#left === 0)
        this.#expecting = this.#framing === "chunked" ? "end of chunk" : "nothing";
      return piece;
    }
    if (this.#expecting instanceof TrailerParser) {
      const trailers = this.#expecting.feed(input);
      trailers?.copyFields(this.#message.trailers);
      if (trailers) this.#expecting = "nothing";
    } else {
      const line = this.#lines.take(input);
      if (line !== undefined) this.#chunkLine(line);
    }
    return undefined;
  }

  /** Unlike a field, a chunk's lines must end in CR LF: readers disagree about a lone LF here. */
  #chunkLine(line: string): void {
    this.#lines.budget = MAX_CHUNK_LINE;
    if (this.#expecting === "end of chunk") {
      if (line !== "\r")
        throw malformed(`the chunk that ends at byte ${this.#taken} lacks its CR LF`);
      this.#expecting = "size";
      return;
    }
    const digits = CHUNK_SIZE.exec(line)?.[1];
    if (digits === undefined) {
      throw malformed(`${quote(line)}, at byte ${this.#taken} of the body, is not a chunk size`);
    }
    this.#left = parseInt(digits, 16);
    this.#expecting = this.#left > 0 ? "data" : new TrailerParser(this.#limits);
  }

  #truncated(): Error {
    const expected =
      this.#framing === "chunked" ? "bytes, before its last chunk" : `of ${this.#framing} bytes`;
    return malformed(`the body was cut off after ${this.#taken} ${expected}`);
  }
}

class TrailerParser extends HeadParser<Header> {
  constructor(limits: HeaderLimits) {
    super(limits, false);
    this.head = this.firstLine();
  }

  protected override withoutCR(line: string): string {
    if (!line.endsWith("\r")) throw malformed(`the trailer line ${quote(line)} lacks its CR`);
    return super.withoutCR(line);
  }

  /** Trailers have none, so the header exists from the start. */
  protected firstLine(): Header {
    return new Header();
  }
}
