/** As much of an output stream as the command uses. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Where a command writes. `process` is one. */
export interface Host {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
}

const styles = { bold: "1", dim: "2", red: "1;31", green: "1;32", yellow: "1;33", cyan: "1;36" };

/** A way to set text off from its surroundings. */
export type Style = keyof typeof styles;

/** Work that ends sooner than this many milliseconds shows no progress. */
const patience = 300;
const redrawEvery = 80;

/** The user's side of a command: results on stdout; messages and progress on stderr. */
export class Terminal {
  /** Whether messages are coloured. */
  readonly hasColor: boolean;
  readonly #host: Host;
  readonly #interactive: boolean;
  #nextDraw = performance.now() + patience;
  #progressShown = false;

  constructor(host: Host) {
    const { NO_COLOR = "", FORCE_COLOR = "", TERM } = host.env;
    this.#host = host;
    this.#interactive = host.stderr.isTTY === true && TERM !== "dumb";
    this.hasColor = NO_COLOR === "" && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.#interactive);
  }

  /** `text` in `style`, if messages are coloured. */
  paint(style: Style, text: string): string {
    return this.hasColor ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;
  }

  /** Writes `text`, a result, to stdout. */
  print(text: string): void {
    this.clearProgress();
    this.#host.stdout.write(text);
  }

  /** Writes `message` and a line break to stderr. */
  say(message: string): void {
    this.clearProgress();
    this.#host.stderr.write(`${message}\n`);
  }

  /** Shows how far `task` has come, on one line of a terminal. Cheap enough to call per file. */
  progress(task: string, done: number, total: number): void {
    if (!this.#interactive || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + redrawEvery;
    this.#progressShown = true;
    const line = `${task} ${done}/${total}`.slice(0, (this.#host.stderr.columns || 80) - 1);
    this.#host.stderr.write(`\r\x1b[K${this.paint("dim", line)}`);
  }

  /** Erases the line of progress, if there is one. */
  clearProgress(): void {
    if (this.#progressShown) this.#host.stderr.write("\r\x1b[K");
    this.#progressShown = false;
  }
}

/** `text` with each control character but tab replaced, so that it cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, (control) =>
    control === "\f" ? " " : "\ufffd",
  );
}
