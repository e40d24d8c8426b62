import { AppError } from "./Error.ts";

/** How much a message matters, least first. */
export type LogStatus = "Verbose" | "Debug" | "Status" | "Error";

/** Where the messages of a log go. */
export type LogSink = (message: string, status: LogStatus) => void;

/** The four switches that decide which messages a log passes on. */
export type Value = "Debug" | "NoDebug" | "Verbose" | "NoVerbose";

/** A place to report conditions. Reporting an error also throws it. */
export class Log {
  readonly #sink: LogSink;
  readonly #values = new Set<Value>();

  /** Makes a log that writes to `sink`, with debug and verbose messages off. */
  constructor(sink: LogSink) {
    this.#sink = sink;
  }

  /** Whether debug messages pass: `Debug` is set and `NoDebug` is not. */
  get debug(): boolean {
    return this.#values.has("Debug") && !this.#values.has("NoDebug");
  }

  /** Whether verbose messages pass: `Verbose` is set and `NoVerbose` is not. */
  get verbose(): boolean {
    return this.#values.has("Verbose") && !this.#values.has("NoVerbose");
  }

  /** Sets or clears one switch. */
  setValue(value: Value, on: boolean): void {
    if (on) this.#values.add(value);
    else this.#values.delete(value);
  }

  /** Reports `message`, then throws it as an `App.Error` if `status` is `Error`. */
  log(message: string, status: LogStatus = "Status"): void {
    this.record(message, status);
    if (status === "Error") throw new AppError(message);
  }

  /** Reports `message` and never throws. */
  record(message: string, status: LogStatus): void {
    if ((status === "Debug" && !this.debug) || (status === "Verbose" && !this.verbose)) return;
    this.#sink(message, status);
  }
}

/** A new log that writes errors to standard error and the rest to standard output. */
export function defaultLog(): Log {
  return new Log((message, status) => {
    // Messages quote what peers sent, which must not drive the terminal.
    const line = message.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "\ufffd");
    if (status === "Error") console.error("%s", line);
    else console.log("%s", line);
  });
}

/** A new log that drops every message. Errors are still thrown. */
export function nullLog(): Log {
  return new Log(() => {});
}
