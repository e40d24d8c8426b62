// JavaScript unwinds the stack, but it cannot say in advance whether a handler exists. The frames
// can, so an exception that nothing will handle stops the program where it is raised: with its
// whole stack to report, and before any FINALLY clause has run.

import { RaiseActivation } from "../RT0.ts";
import type { ExceptionDesc, ExceptionFrame, ModuleInfo } from "../RT0.ts";
import * as RuntimeError from "../RuntimeError.ts";

/** Raises `exception(arg)` from `line` of `module`. */
export function raise(
  exception: ExceptionDesc,
  arg: unknown,
  module: ModuleInfo,
  line: number,
): never {
  resumeRaise(new RaiseActivation(exception, arg, module, line));
}

/**
 * Throws `activation` if a frame of the current thread handles it. If none does, or a RAISES
 * clause is in the way, that is a runtime error; an unhandled runtime error ends the program.
 */
export function resumeRaise(activation: RaiseActivation): never {
  const { exception, module, line } = activation;
  const { frames } = module.program;
  let kind: RuntimeError.T = "UnhandledException";
  let message = `Unhandled exception: ${exception.name}`;
  for (let i = frames.length - 1; i >= 0; i--) {
    const { handles, allows } = frames[i]!;
    if (handles === "all" || handles?.includes(exception)) throw activation;
    if (allows !== undefined && !exception.implicit && !allows.includes(exception)) {
      kind = "BlockedException";
      message = `Exception "${exception.name}" not in RAISES list`;
      break;
    }
  }
  if (exception === RuntimeError.self) {
    const report = activation.message ?? RuntimeError.tag(activation.arg as number);
    return module.program.crash(report, { file: module.file, line });
  }
  const code = RuntimeError.kinds.indexOf(kind);
  resumeRaise(new RaiseActivation(RuntimeError.self, code, module, line, message));
}

/** Enters `frame` in the current thread. */
export function pushEFrame(frame: ExceptionFrame): void {
  frame.program.frames.push(frame);
}

/** Leaves `frame`, which must be the current thread's innermost. */
export function popEFrame(frame: ExceptionFrame): void {
  frame.program.frames.pop();
}
