import type { Span } from "./ast/Node.ts";
import type { SourceFile } from "./SourceFile.ts";

/** A span of a particular file. */
export interface Location extends Span {
  /** The file. */
  readonly source: SourceFile;
}

/** A remark about a place. */
export interface Note extends Location {
  /** One line of plain text. */
  readonly message: string;
}

/** Something wrong, or probably wrong, with a program. */
export interface Diagnostic extends Note {
  /** A program with an error is not Modula-3; one with only warnings is. */
  readonly severity: "error" | "warning";
  /** A stable name for the kind of mistake, such as `"syntax"` or `"unused-import"`. */
  readonly code: string;
  /** The other places that are involved. */
  readonly related: readonly Note[];
}

/**
 * `file:line:col: error: message`, then the source line with carets under the place, then each
 * related place in the same form. A warning ends with its code in brackets.
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, related } = diagnostic;
  const main = formatNote(diagnostic, severity, severity === "warning" ? ` [${code}]` : "");
  return [main, ...related.map((note) => formatNote(note, "note", ""))].join("\n");
}

/** The most characters of a source line that are shown on each side of a place. */
const reach = 120;

function formatNote({ source, start, end, message }: Note, label: string, suffix: string): string {
  const { line, column } = source.position(start);
  const text = source.lineText(line);
  const before = text.slice(Math.max(0, column - 1 - reach), column - 1);
  const after = text.slice(column - 1, column - 1 + reach);
  const carets = "^".repeat(Math.max(1, Math.min(end - start, after.length)));
  return [
    `${source.name}:${line}:${column}: ${label}: ${message}${suffix}`,
    `  ${before}${after}`,
    `  ${before.replace(/[^\t]/gu, " ")}${carets}`,
  ]
    .map((part) => part.replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]/g, " "))
    .join("\n");
}
