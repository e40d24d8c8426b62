import { type Diagnostic, formatDiagnostic } from "@m3ts/syntax";

/** A text that was given as a type or a unit, and is not legal Modula-3. */
export class InvalidSource extends Error {
  /** The name of this class. */
  override readonly name: string = "InvalidSource";
  /** The errors in the text. The message shows them all. */
  readonly diagnostics: readonly Diagnostic[];

  /** Makes the error. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** Throws if any of `diagnostics` is an error. */
export function rejectErrors(diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new InvalidSource(errors);
}
