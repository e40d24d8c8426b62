// Everything that compiled Modula-3 calls, as flat names that a bundler can shake.

export { abs, add, div, mod, multiply, negate, subtract } from "../Integer.ts";
export { mutex, RaiseActivation, typeOf } from "../RT0.ts";
export * from "../RTHooks/index.ts";
export { self as runtimeError } from "../RuntimeError.ts";
export {
  and as wordAnd,
  divide as wordDivide,
  extract as wordExtract,
  insert as wordInsert,
  low as wordLow,
  lt as wordLess,
  mod as wordMod,
  or as wordOr,
  rotate as wordRotate,
  shift as wordShift,
  xor as wordXor,
} from "../Word.ts";
export * from "./arithmetic.ts";
export * from "./arrays.ts";
export * from "./border.ts";
export * from "./descriptions.ts";
export { textHost } from "./Host.ts";
export type { Host, TextHostOptions } from "./Host.ts";
export { LineTable } from "./LineTable.ts";
export type { LineRun, Position, StackFrame } from "./LineTable.ts";
export * from "./loophole.ts";
export { Exit, type Link, Program } from "./Program.ts";
export { Scheduler } from "./Scheduler.ts";
export * from "./sets.ts";
export { systemHost } from "./systemHost.ts";
export type { Monitor, Procedure, Steps, Strand, ThreadSystem } from "./ThreadSystem.ts";
