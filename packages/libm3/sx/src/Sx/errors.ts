import type { Position } from "./Positions.ts";

/** The input is not a symbolic expression. The message is `line:column: reason`. */
export class ReadError extends Error {
  /** Always `"Sx.ReadError"`. */
  override readonly name = "Sx.ReadError";
  /** What is wrong. */
  readonly reason: string;
  /** Where. */
  readonly position: Position;

  /** Makes one, as a read macro does for bad input. */
  constructor(reason: string, position: Position) {
    super(`${position.line}:${position.column}: ${reason}`);
    this.reason = reason;
    this.position = position;
  }
}

/** A value has no written form that would read back. */
export class PrintError extends Error {
  /** Always `"Sx.PrintError"`. */
  override readonly name = "Sx.PrintError";
}
