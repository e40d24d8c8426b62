// RTProcess.i3

import type { Program } from "@m3ts/m3core/runtime";
import { type Int, type MaybeText, present } from "./values.ts";

type Exitor = () => void;

const exitors = (): Exitor[] => [];

export function processRegisterExitor(this: Program, exitor: Exitor | null): void {
  const pending = this.state(exitors);
  pending.push(present(exitor));
  this.atExit(() => pending.pop()?.());
}

export function processInvokeExitors(this: Program): void {
  const pending = this.state(exitors);
  while (pending.length > 0) pending.pop()!();
}

/** A process has only eight bits in which to report its code. */
export function processExit(this: Program, code: Int): never {
  this.exit(Number(BigInt.asUintN(8, BigInt(code))));
}

export function processCrash(this: Program, message: MaybeText): never {
  this.crash(message ?? "The program crashed.");
}
