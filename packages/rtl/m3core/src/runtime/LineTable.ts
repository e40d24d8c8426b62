/** A place in Modula-3 source. */
export interface Position {
  /** The source file. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

/** A call in progress. */
export interface StackFrame extends Position {
  /** The procedure's full name, or that of the module whose body it is. */
  readonly procedure: string;
}

/**
 * Consecutive lines of generated code that come from one procedure: the first of them, counted
 * from the opening mark, and the source line of each. A source line of 0 means none.
 */
export type LineRun = readonly [
  start: number,
  procedure: string,
  module: { readonly file: string },
  ...lines: number[],
];

/** The script and line of each frame in a JavaScript stack trace, in any engine's format. */
function scriptLines(error: Error): { script: string; line: number }[] {
  const frames = (error.stack ?? "").matchAll(/([^\s(@]+):(\d+):\d+\)?$/gm);
  return Array.from(frames, ([, script, line]) => ({ script: script!, line: Number(line) }));
}

/** An error that holds more of the current stack than the engine would usually keep. */
export function captureStack(): Error {
  const settings = Error as { stackTraceLimit?: number | undefined };
  const limit = settings.stackTraceLimit;
  settings.stackTraceLimit = 100;
  const error = new Error();
  settings.stackTraceLimit = limit;
  return error;
}

/**
 * Turns JavaScript stack traces into Modula-3 ones. Generated code makes an `Error` on its first
 * line and another on its last, so the table finds itself wherever that code was put, and knows
 * itself useless if the code was reformatted.
 */
export class LineTable {
  readonly #marks: readonly [Error, Error];
  readonly #span: number;
  readonly #runs: readonly LineRun[];

  /** The two `marks` were generated `span` lines apart. */
  constructor(marks: readonly [Error, Error], span: number, runs: readonly LineRun[]) {
    this.#marks = marks;
    this.#span = span;
    this.#runs = runs;
  }

  /** The Modula-3 calls that were in progress when `error` was made, innermost first. */
  stackOf(error: Error): StackFrame[] {
    const [first, last] = this.#marks.map((mark) => scriptLines(mark)[0]);
    if (first === undefined || last?.line !== first.line + this.#span) return [];
    return scriptLines(error).flatMap(({ script, line: absolute }) => {
      const offset = absolute - first.line;
      const run = script === first.script && this.#runs.findLast(([start]) => start <= offset);
      if (!run) return [];
      const [start, procedure, { file }, ...lines] = run;
      const line = lines[offset - start];
      return line ? [{ procedure, file, line }] : [];
    });
  }
}
