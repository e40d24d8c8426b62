import { parseInlines } from "./inlines.ts";
import type { Block, Inline, Row } from "./markup.ts";

/** Reads the body of a `tabular` or a `tabbing`. The rows above its first rule are its head. */
export function parseTable(body: string, indexTerms: string[]): Block {
  const rows: Row[] = [];
  let headLength: number | undefined;
  let cells: Inline[][] = [];
  let cell = "";
  let nesting = 0;

  const endCell = (): void => {
    cells.push(parseInlines(cell, indexTerms, "argument"));
    cell = "";
  };
  const endRow = (): void => {
    endCell();
    if (cells.some((content) => content.length > 0)) rows.push(cells);
    cells = [];
  };

  const separators =
    /(\\begin\{\w+\}(?:\[\w\])?(?:\{[lcr|]*\})?|\\end\{\w+\}|\\\\|\\hline|\\kill|\\>|(?<!\\)&)/;
  for (const piece of body.replace(/(?<!\\)%.*/g, "").split(separators)) {
    // A table inside a cell only stacks its lines.
    if (piece.startsWith("\\begin{")) nesting++;
    else if (piece.startsWith("\\end{")) nesting--;
    else if (nesting > 0) cell += piece;
    else if (piece === "&" || piece === "\\>") endCell();
    else if (piece === "\\\\") endRow();
    else if (piece === "\\kill") [cell, cells] = ["", []];
    else if (piece !== "\\hline") cell += piece;
    else if (rows.length > 0) headLength ??= rows.length;
  }
  endRow();
  const split = headLength === undefined || headLength === rows.length ? 0 : headLength;
  return { kind: "table", head: rows.slice(0, split), body: rows.slice(split) };
}
