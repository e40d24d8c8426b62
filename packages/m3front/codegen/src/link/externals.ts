// Procedures that have no body in Modula-3.

import { locate, unpack } from "@m3ts/sem";
import type { ProcedureSpec, TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { Gen } from "@m3ts/types";
import * as ir from "../ir/build.ts";
import { js } from "../ir/build.ts";
import { Dispatch } from "../ir/nodes.ts";
import type { Expr, Statement } from "../ir/nodes.ts";
import { declareParameters } from "../lower/blocks.ts";
import { callAmong } from "../lower/calls.ts";
import type { Context } from "../lower/Context.ts";
import { intrinsicOf } from "../lower/intrinsics.ts";
import { fullName } from "../lower/tree.ts";
import { foreignName } from "./foreignName.ts";
import type { ForeignName } from "./foreignName.ts";
import type { Linker } from "./Linker.ts";

/** The runtime's name for the way that `formal` is passed. */
function passing({ kind, smTypeSpec }: AS.FormalId): string {
  const form = Gen.formOf(smTypeSpec!);
  if (kind === "FVarId") return { scalar: "Var", whole: "VarWhole", open: "VarOpen" }[form];
  return form === "open"
    ? "Open"
    : form === "scalar" && kind === "FReadonlyId"
      ? "Readonly"
      : "Value";
}

/** What a signature holds besides what its type says. */
export interface SignatureOptions {
  /** The type of an object that is passed first. */
  readonly self?: TypeSpec;
  /** Whether calls come in, and may leave out parameters that have defaults. */
  readonly inbound?: boolean;
}

/** The runtime's `Signature` of `type`, which `id` declares. */
export function signatureText(
  linker: Linker,
  type: ProcedureSpec,
  boundary: Gen.Boundary,
  id: AS.DefId | undefined,
  { self, inbound }: SignatureOptions = {},
): string {
  const { gen } = linker;
  const formals = type.formals.map((formal) => {
    const formalType = formal.smTypeSpec!;
    // The project's own bindings take records and arrays as they are.
    const raw = boundary === "bytes" && Gen.formOf(formalType) !== "scalar";
    const described = raw
      ? linker.script.runtime("anyDescription")
      : gen.genDesc(formalType, boundary);
    const fallback = inbound ? formal.smInitExp?.smExpValue : undefined;
    return `["${passing(formal)}", ${described}${fallback === undefined ? "" : `, ${gen.constant(fallback, formalType)}`}]`;
  });
  if (self !== undefined) formals.unshift(`["Value", ${gen.genDesc(self, boundary)}]`);
  const result = type.result ? `, result: ${gen.genDesc(type.result, boundary)}` : "";
  return `{ ${originText(linker, type, boundary, id)}, formals: [${formals.join(", ")}]${result} }`;
}

/** The members of the runtime's `Origin`, which is all that is needed to report a failure. */
function originText(
  linker: Linker,
  type: ProcedureSpec,
  boundary: Gen.Boundary,
  id: AS.DefId | undefined,
): string {
  const raises = (type.raises === "ANY" ? [] : type.raises).map((each) => {
    const arg =
      each.smTypeSpec!.kind === "Void" ? "" : `, ${linker.gen.genDesc(each.smTypeSpec!, boundary)}`;
    return `[${linker.exception(each)}${arg}]`;
  });
  const named = id ?? type.formals[0];
  const unit = named?.smUnit ?? linker.checker.standard;
  return [
    `name: "${id ? fullName(id) : "A procedure"}"`,
    `module: ${linker.moduleInfo(unit)}`,
    `line: ${unit.source.position(named?.start ?? 0).line}`,
    ...(raises.length > 0 ? [`raises: [${raises.join(", ")}]`] : []),
  ].join(", ");
}

/** Gives `id` a body that calls an intrinsic or JavaScript. `user` is a place that needs it. */
export function lowerBodiless(c: Context, id: AS.ProcId, user: AS.Location): void {
  const args = declareParameters(c, c.signature!.formals);
  const intrinsic = intrinsicOf(id);
  const foreign = foreignName(id);
  if (intrinsic !== undefined) c.procedure.body = [returning(intrinsic(c, args, id))];
  else if (foreign !== undefined) c.procedure.body = [callForeign(c, id, foreign, args)];
  else {
    const message = id.smExternal
      ? `${fullName(id)} is EXTERNAL, but is not bound to JavaScript, as by <*EXTERNAL "module#name"*>`
      : `no module of the program gives ${fullName(id)} a body`;
    c.linker.report(user, id.smExternal ? "unbound" : "unimplemented", message, [
      { ...locate(id)!, message: "it is declared here" },
    ]);
  }
}

function returning(value: Expr): Statement {
  return { kind: "return", line: 0, value };
}

/** Whether a value of `type` means the same to JavaScript as it does to compiled code. */
function crossesAsIs(type: TypeSpec, boundary: Gen.Boundary): boolean {
  const plain = unpack(type);
  if (boundary === "bytes") {
    const isValue = (formal: AS.FormalId): boolean =>
      passing(formal) === "Value" && formal.smTypeSpec!.kind !== "Procedure";
    return plain.kind !== "Procedure" || plain.formals.every(isValue);
  }
  return plain.kind === "Real" || plain.kind === "LongReal" || plain.kind === "Extended";
}

function callForeign(
  c: Context,
  id: AS.ProcId,
  { module, path, waits }: ForeignName,
  args: readonly Expr[],
): Statement {
  const { linker, procedure } = c;
  const { formals, result } = c.signature!;
  const boundary = module.startsWith("@m3ts/") ? "bytes" : "unicode";
  const [name, ...members] = path.split(".") as [string, ...string[]];
  const root =
    module === "" ? `globalThis.${name}` : linker.script.foreign({ module, name, at: locate(id) });
  const head =
    boundary === "bytes" && members.length === 0
      ? `${root}.call($program, `
      : `${[root, ...members].join(".")}(`;
  // What it prints must come after what the program has printed.
  const flush = boundary === "bytes" ? "" : "$program.flush(), ";
  procedure.hasEffects = true;
  linker.threaded ||= waits;

  const isPlain = (formal: AS.FormalId): boolean =>
    !/^(Var|Readonly)$/.test(passing(formal)) && crossesAsIs(formal.smTypeSpec!, boundary);
  if (waits || !formals.every(isPlain)) {
    const signature = signatureText(linker, c.signature!, boundary, id);
    const general = c.gen.share(
      `${c.runtime("importProcedure")}(${signature}, (...args) => (${flush}${head}...args)), ${waits})`,
    );
    const among = new Dispatch();
    among.blocks = procedure.blocks = waits;
    return returning(callAmong(c, among, [ir.literal(general), ...args]));
  }

  const rest = [...args];
  const plain = formals.map(({ smTypeSpec }) => {
    if (Gen.formOf(smTypeSpec!) === "open") return js`${c.runtime("view")}(${rest.splice(0, 3)})`;
    const arg = rest.shift()!;
    return smTypeSpec!.kind === "Procedure"
      ? js`${arg} && ((...$args) => $threads.callNow(${arg}, $args))`
      : arg;
  });
  const call = flush ? js`(${flush}${head}${plain}))` : js`${head}${plain})`;
  const signature = c.gen.share(`{ ${originText(linker, c.signature!, boundary, id)} }`);
  const caught = c.variable("error");
  const failure: Statement = {
    kind: "fail",
    line: 0,
    value: js`${c.runtime("raiseForeign")}(${ir.load(caught)}, ${signature})`,
  };
  return {
    kind: "catch",
    line: 0,
    body: [returning(result ? js`${c.gen.genDesc(result, boundary)}.in(${call})` : call)],
    caught,
    arms: [{ line: 0, test: ir.literal("true"), body: [failure] }],
  };
}
