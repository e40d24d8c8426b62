import { type Diagnostic, formatDiagnostic } from "@m3ts/syntax";
import { count } from "../count.ts";
import { Exit } from "./exit.ts";
import type { Style, Terminal } from "./Terminal.ts";

const styles: Readonly<Record<string, Style>> = { error: "red", warning: "yellow", note: "cyan" };

/** Prints diagnostics as they are found, and keeps the score. */
export class Reporter {
  readonly #terminal: Terminal;
  #errors = 0;
  #warnings = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** The exit code that the diagnostics so far call for. */
  get exitCode(): number {
    return this.#errors > 0 ? Exit.errors : Exit.clean;
  }

  /** The score in words: "no errors", "2 errors and 1 warning". */
  get tally(): string {
    const errors = this.#errors > 0 ? count(this.#errors, "error") : "no errors";
    return this.#warnings > 0 ? `${errors} and ${count(this.#warnings, "warning")}` : errors;
  }

  /** Writes each of `diagnostics` to stderr. */
  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === "error") this.#errors++;
      else this.#warnings++;
      this.#terminal.say(this.#color(formatDiagnostic(diagnostic)));
    }
  }

  #color(text: string): string {
    const terminal = this.#terminal;
    if (!terminal.hasColor) return text;
    return text.replace(
      /^(.+?:\d+:\d+:) (error|warning|note):(.*\n.*\n\s*)(\^+)$/gm,
      (_, place: string, label: string, between: string, carets: string) => {
        const paint = (part: string): string => terminal.paint(styles[label]!, part);
        return `${terminal.paint("bold", place)} ${paint(`${label}:`)}${between}${paint(carets)}`;
      },
    );
  }
}
