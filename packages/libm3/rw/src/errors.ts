/** A reader was asked for a character, byte or line, and has none left. */
export class EndOfFile extends Error {
  /** Always `"Rd.EndOfFile"`. */
  override readonly name = "Rd.EndOfFile";

  /** Makes one. */
  constructor() {
    super("unexpected end of file");
  }
}

/** A line is longer than its reader was told to accept. Nothing has been consumed. */
export class LineTooLong extends Error {
  /** Always `"Rd.LineTooLong"`. */
  override readonly name = "Rd.LineTooLong";
  /** The most bytes that the line was allowed. */
  readonly limit: number;

  /** Makes the error for a line of over `limit` bytes. */
  constructor(limit: number) {
    super(`line is longer than ${limit} bytes`);
    this.limit = limit;
  }
}

/** The source of a reader broke. `cause` is what it threw. */
export class RdFailure extends Error {
  /** Always `"Rd.Failure"`. */
  override readonly name = "Rd.Failure";

  /** Wraps what a source threw. */
  constructor(cause: unknown) {
    super(`cannot read: ${messageOf(cause)}`, { cause });
  }
}

/** The target of a writer broke. `cause` is what it threw. */
export class WrFailure extends Error {
  /** Always `"Wr.Failure"`. */
  override readonly name = "Wr.Failure";

  /** Wraps what a target threw. */
  constructor(cause: unknown) {
    super(`cannot write: ${messageOf(cause)}`, { cause });
  }
}

function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** The result of `action`, with whatever it throws wrapped in a `Failure`. */
export function failingAs<T>(Failure: new (cause: unknown) => Error, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new Failure(cause);
  }
}

/** Refuses a count or a position that is not a natural number or `Infinity`. */
export function checkCardinal(what: string, n: number): void {
  if (!(n >= 0 && Math.floor(n) === n)) {
    throw new RangeError(`${what} must be a whole number, 0 or more, not ${n}`);
  }
}

/** The error for `value`, which is none of the `wanted` things that one can `verb`. */
export function unusable(verb: "read" | "write", value: unknown, wanted: string): TypeError {
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const found = value === undefined || value === null ? String(value) : withArticle(kind);
  return new TypeError(`cannot ${verb} ${found}: expected ${wanted}`);
}

function withArticle(noun: string): string {
  return `${/^[AEIO]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** Whether `value` has a method called `name`. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === "function";
}
