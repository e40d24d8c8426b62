import { AppError, malformed, quote } from "../App/Error.ts";
import { CR } from "./bytes.ts";
import { Field, type Header, isBlank, NOT_FIELD_TEXT, trimBlanks } from "./Header.ts";
import { type Input, Lines } from "./Input.ts";
import { isToken } from "./names.ts";
import { type Version, version1_0, version1_1 } from "./Version.ts";

/** Bounds on the header of a message, and on its trailers. */
export interface HeaderLimits {
  /** The most bytes, with the first line. 65,536 by default. */
  readonly maxHeaderSize?: number;
  /** The most fields. 200 by default. */
  readonly maxFieldCount?: number;
}

export const HEADER_LIMITS: Required<HeaderLimits> = { maxHeaderSize: 65_536, maxFieldCount: 200 };

/** Parses an optional first line, then fields up to an empty line, from as many windows as it takes. */
export abstract class HeadParser<Head extends Header> {
  protected readonly lines: Lines;
  /** Undefined until the first line has been parsed. */
  protected head: Head | undefined;
  readonly #maxFieldCount: number;
  readonly #unfolds: boolean;
  /** The latest field, held back in case the next line continues it. */
  #field: Field | undefined;

  constructor(limits: HeaderLimits, unfolds: boolean) {
    const size = limits.maxHeaderSize ?? HEADER_LIMITS.maxHeaderSize;
    this.lines = new Lines(size, () =>
      this.head
        ? new AppError(`the header is over ${size} bytes (maxHeaderSize)`, { status: 431 })
        : new AppError(`the first line is over ${size} bytes (maxHeaderSize)`, { status: 414 }),
    );
    this.#maxFieldCount = limits.maxFieldCount ?? HEADER_LIMITS.maxFieldCount;
    this.#unfolds = unfolds;
  }

  /** Whether any of a message has arrived. Empty lines between messages do not count. */
  get started(): boolean {
    return this.head !== undefined || this.lines.partial.length > 1;
  }

  /** Consumes the window as far as the end of the header. Returns the header once it is whole. */
  feed(input: Input): Head | undefined {
    for (let line; (line = this.lines.take(input)) !== undefined;) {
      line = this.withoutCR(line);
      if (this.head) {
        if (this.#fieldLine(line, this.head)) return this.finish(this.head);
      } else if (line !== "") {
        const head = (this.head = this.firstLine(line));
        if (!this.hasFields(head)) return this.finish(head);
      }
    }
    return undefined;
  }

  /** Feeds on `input` until the header is whole. */
  async read(input: Input): Promise<Head> {
    for (;;) {
      const head = this.feed(input);
      if (head) return head;
      if (!(await input.refill())) return this.atEnd();
    }
  }

  protected abstract firstLine(line: string): Head;

  protected withoutCR(line: string): string {
    return line.charCodeAt(line.length - 1) === CR ? line.slice(0, -1) : line;
  }

  protected hasFields(_head: Head): boolean {
    return true;
  }

  protected finish(head: Head): Head {
    return head;
  }

  protected atEnd(): Head {
    throw malformed(`the input ended ${this.started ? "inside" : "before"} the header`);
  }

  /** Returns whether `line` is the empty one that ends the header. */
  #fieldLine(line: string, head: Head): boolean {
    if (NOT_FIELD_TEXT.test(line))
      throw malformed(`the field ${quote(line)} has a control character`);
    const previous = this.#field;
    if (isBlank(line.charCodeAt(0))) {
      if (!this.#unfolds || !previous)
        throw malformed(`the line ${quote(line)} starts with a blank`);
      const more = trimBlanks(line);
      this.#field = new Field(
        previous.name,
        previous.value + (previous.value && more && " ") + more,
      );
      return false;
    }
    if (previous) head.append(previous.name, previous.value);
    if (line === "") return true;

    if (head.size >= this.#maxFieldCount) {
      const message = `the header has over ${this.#maxFieldCount} fields (maxFieldCount)`;
      throw new AppError(message, { status: 431 });
    }
    const colon = line.indexOf(":");
    const name = line.slice(0, colon);
    if (colon < 0 || !isToken(name)) {
      throw malformed(`the line ${quote(line)} does not start with a field name and a colon`);
    }
    this.#field = new Field(name, trimBlanks(line, colon + 1));
    return false;
  }
}

/** Parses `HTTP/1.x`. */
export function parseVersion(text: string): Version {
  if (text === "HTTP/1.1") return version1_1;
  if (text === "HTTP/1.0") return version1_0;
  if (!/^HTTP\/\d\.\d$/.test(text)) throw malformed(`${quote(text)} is not a version of HTTP`);
  if (text[5] !== "1") throw new AppError(`${text} is not supported`, { status: 505 });
  return { major: 1, minor: Number(text[7]) };
}
