import type { Span } from "@m3ts/syntax";

/** Legal Modula-3 that cannot be made to run right. It becomes a diagnostic at `at`. */
export class Refusal extends Error {
  readonly at: Span;
  readonly code: string;

  constructor(at: Span, message: string, code = "unsupported") {
    super(message);
    this.at = at;
    this.code = code;
  }
}
