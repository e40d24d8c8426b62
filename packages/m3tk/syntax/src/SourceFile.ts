/** How a file's characters were stored. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "latin1";

/** A place in a text. Both numbers start at 1, and columns count UTF-16 units. */
export interface Position {
  /** The line; LF, CRLF and CR each end one. */
  readonly line: number;
  /** The column. */
  readonly column: number;
}

/** The text of a file, with its name and a map between offsets and lines. */
export class SourceFile {
  /** What diagnostics call the file. */
  readonly name: string;
  /** The text, without a byte order mark and with its line ends as they were. */
  readonly text: string;
  /** How the text was stored, which decides the bytes of its text literals. */
  readonly encoding: Encoding;
  #lineStarts: number[] | undefined;

  /** A file with the given text. */
  constructor(name: string, text: string, encoding: Encoding = "utf-8") {
    this.name = name;
    this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
    this.encoding = encoding;
  }

  /** Reads `bytes` as UTF-16 or UTF-8, marked or not, and as Latin-1 if they are neither. */
  static decode(name: string, bytes: Uint8Array): SourceFile {
    const encoding = guessEncoding(bytes);
    try {
      const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8" });
      return new SourceFile(name, decoder.decode(bytes), encoding);
    } catch {
      const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
      return new SourceFile(name, latin1(marked ? bytes.subarray(3) : bytes), "latin1");
    }
  }

  /** The number of lines: one more than the number of line ends. */
  get lineCount(): number {
    return this.#starts().length;
  }

  /** The line and column of `offset`. */
  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  }

  /** The offset of `position`, or of the nearest place that exists. */
  offset({ line, column }: Position): number {
    if (line < 1) return 0;
    const start = this.#starts()[line - 1];
    if (start === undefined) return this.text.length;
    return start + Math.max(0, Math.min(column - 1, this.lineText(line).length));
  }

  /** The text of line number `line`, without its line end; `""` if there is no such line. */
  lineText(line: number): string {
    const starts = this.#starts();
    const start = starts[line - 1];
    return start === undefined
      ? ""
      : this.text.slice(start, starts[line]).replace(/\r?\n$|\r$/, "");
  }

  #starts(): number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      const lineEnd = /\r\n?|\n/g;
      while (lineEnd.test(this.text)) this.#lineStarts.push(lineEnd.lastIndex);
    }
    return this.#lineStarts;
  }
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
export function latin1(bytes: Uint8Array): string {
  const chunk = 8192;
  const parts: string[] = [];
  for (let i = 0; i < bytes.length; i += chunk) {
    parts.push(String.fromCharCode(...bytes.subarray(i, i + chunk)));
  }
  return parts.join("");
}
