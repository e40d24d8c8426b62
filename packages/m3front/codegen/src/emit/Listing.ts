import type { Procedure } from "../ir/nodes.ts";

/** A line of JavaScript, and the Modula-3 that it comes from. */
export interface Line {
  text: string;
  readonly origin?: { readonly procedure: Procedure; readonly line: number } | undefined;
}

/** The generated code, line by line. */
export class Listing {
  readonly lines: Line[] = [];
  #depth = 0;

  add(text: string, origin?: Line["origin"]): Line {
    const line = { text: "  ".repeat(Math.min(this.#depth, 40)) + text, origin };
    this.lines.push(line);
    return line;
  }

  /** Indents what `write` adds. */
  indented(write: () => void): void {
    this.#depth++;
    write();
    this.#depth--;
  }
}
