import type { DiagnosticCode } from "../Diagnostic.ts";
import { charactersPerStep } from "./limits.ts";
import type { Machine } from "./Machine.ts";
import type { Definition } from "./tree.ts";

/** Arrays and tables are shared, not copied, by assignment. */
export type Value = Element | Element[] | Table;

/** What an array holds: never another array, since arrays are flattened as they are made. */
export type Element = string | number | Procedure;

/** Keys keep the order in which they were first set. */
export type Table = Map<string, Value>;

/** A procedure of a script, or one of ours. */
export type Procedure = Definition | Builtin;

/** A procedure written in TypeScript. */
export interface Builtin {
  readonly kind: "builtin";
  /** How many arguments it takes; any number if undefined. */
  readonly arity: number | undefined;
  /** Whether its time is the same for arguments of any size, so that they need not be paid for. */
  readonly isQuick?: boolean;
  readonly run: (args: Value[], machine: Machine) => Value | boolean | void;
}

/** Procedures by name. */
export type Builtins = Readonly<Record<string, Builtin>>;

/** A fault found where its place is not known. The machine adds that. */
export class Fault extends Error {
  readonly code: DiagnosticCode;

  constructor(message: string, code: DiagnosticCode = "quake-error") {
    super(message);
    this.code = code;
  }
}

/** A builtin that takes values as they are. */
export function builtin(arity: number | undefined, run: Builtin["run"]): Builtin {
  return { kind: "builtin", arity, run };
}

/** A builtin that takes as many texts as `run` has parameters. */
export function onTexts(run: (...texts: string[]) => Value | boolean | void): Builtin {
  return builtin(run.length, (args) => run(...args.map(toText)));
}

/** Builtins that take `arity` arguments and have nothing to do with what a package contains. */
export function ignored(arity: number, names: string): Builtins {
  return Object.fromEntries(names.split(" ").map((name) => [name, builtin(arity, () => "")]));
}

/** Quake's form of a truth value. */
export function fromBoolean(truth: boolean): string {
  return truth ? "TRUE" : "";
}

/** Only the empty string is false. */
export function toBoolean(value: Value): boolean {
  if (typeof value !== "string") throw mismatch("a string as a condition", value);
  return value !== "";
}

/** An array's elements and a table's keys are joined by spaces. */
export function toText(value: Value): string {
  if (typeof value !== "object") return String(value);
  if (isProcedure(value)) throw mismatch("a string", value);
  return flatten(value).map(toText).join(" ");
}

/** An integer, or a string that spells one. */
export function toInteger(value: Value): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string" || !/^[+-]?\d+$/.test(value)) throw mismatch("an integer", value);
  return Number(value);
}

/** `value`, which must be an array. */
export function toArray(value: Value): Element[] {
  if (!Array.isArray(value)) throw mismatch("an array", value);
  return value;
}

/** `value`, which must be a table. */
export function toTable(value: Value): Table {
  if (!(value instanceof Map)) throw mismatch("a table", value);
  return value;
}

/** What `value` contributes to an array: its elements, its keys, or itself. */
export function flatten(value: Value): Element[] {
  if (Array.isArray(value)) return [...value];
  return value instanceof Map ? [...value.keys()] : [value];
}

/** Whether `value` can be called. */
export function isProcedure(value: Value): value is Procedure {
  return typeof value === "object" && "kind" in value;
}

/** The steps that it takes to make `value`, or to read all of it. */
export function weight(value: Value): number {
  if (typeof value === "string") return value.length / charactersPerStep;
  if (typeof value === "number" || isProcedure(value)) return 0;
  let sum = 0;
  for (const part of Array.isArray(value) ? value : value.keys()) sum += 1 + weight(part);
  return sum;
}

/** The fault of finding `value` where `expected` belongs. */
export function mismatch(expected: string, value: Value): Fault {
  return new Fault(`expected ${expected}, found ${describe(value)}`);
}

function describe(value: Value): string {
  if (typeof value === "number") return `the integer ${value}`;
  if (typeof value === "string")
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (isProcedure(value)) return "a procedure";
  return Array.isArray(value) ? "an array" : "a table";
}
