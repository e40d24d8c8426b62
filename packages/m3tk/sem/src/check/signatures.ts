import type * as AS from "@m3ts/syntax";
import { firstUncovered } from "../sameType.ts";
import { isOpenArray } from "../typeProperties.ts";
import { idsOf, ProcedureSpec } from "../TypeSpec.ts";
import type { Context } from "./Context.ts";
import { checkDefault } from "./members.ts";
import { laidOut } from "./types.ts";

/** The type of a procedure or method that is declared as `owner`, or else a procedure type. */
export function resolveSignature(
  c: Context,
  node: AS.ProcedureType,
  owner: AS.ProcId | AS.MethodId | undefined,
): ProcedureSpec {
  const type = laidOut(c, new ProcedureSpec(idsOf(node.formals), c.resolver), node);
  type.smDefId = owner;
  node.smTypeSpec = type;
  for (const param of node.formals) {
    for (const id of param.ids) {
      id.smDecl = param;
      id.smUnit = c.unit;
      id.smDeclScope = undefined;
      id.smTypeSpec = undefined;
      id.smInitExp = param.default;
    }
  }
  c.later(() => checkSignature(c, type.complete()));
  return type;
}

function checkSignature(
  c: Context,
  { node, resolver, formals, result, smDefId }: ProcedureSpec,
): void {
  for (const param of node.formals) {
    if (param.mode === "VAR" && param.default !== undefined)
      c.error("misplaced", param.default, "a VAR parameter cannot have a default");
    else checkDefault(c, param, resolver);
  }
  if (node.result && result && isOpenArray(result))
    c.error("open-array", node.result, "a procedure cannot return an open array");
  // The parameters of a procedure are declared with its body. Others only need distinct names.
  if (smDefId?.kind !== "ProcId" && formals.length > 1) {
    c.scopes.method(node, "Enter");
    c.scopes.method(node, "Exit");
  }
}

const modes = { FValueId: "", FVarId: "VAR ", FReadonlyId: "READONLY " };

/** Why `wide` does not cover `narrow` without its first `skip` parameters, if it does not. */
export function whyUncovered(
  c: Context,
  wide: ProcedureSpec,
  narrow: ProcedureSpec,
  skip: number,
): string | undefined {
  const where = firstUncovered(wide, narrow, skip);
  if (where === undefined) return undefined;
  if (where === "count") {
    const count = wide.formals.length + skip;
    return `expected ${count} parameter${count === 1 ? "" : "s"}, found ${narrow.formals.length}`;
  }
  if (where === "result") {
    const [expected, found] = [wide, narrow].map(({ result }) =>
      result ? c.show(result) : "none",
    );
    return `expected the result ${expected}, found ${found}`;
  }
  if (where === "raises") {
    const { raises } = narrow;
    const extra =
      raises === "ANY"
        ? "ANY"
        : raises
            .filter((id) => !(wide.raises as readonly AS.ExcId[]).includes(id))
            .map((id) => c.name(id))
            .join(", ");
    return `it may not raise ${extra}`;
  }
  const [expected, found] = [wide.formals[where]!, narrow.formals[where + skip]!].map(
    ({ kind, smTypeSpec }) => modes[kind] + c.show(smTypeSpec!),
  );
  return `expected ${expected} for the parameter "${narrow.formals[where + skip]!.name}", found ${found}`;
}

/** Reports it if the procedure at `at`, of type `narrow`, does not fit `promise`, of type `wide`. */
export function expectCovered(
  c: Context,
  at: AS.Span,
  wide: ProcedureSpec,
  narrow: ProcedureSpec,
  skip: number,
  promise: AS.ProcId | AS.MethodId,
): void {
  const reason = whyUncovered(c, wide, narrow, skip);
  if (reason === undefined) return;
  const what =
    promise.kind === "MethodId"
      ? `the method "${promise.name}"`
      : `its declaration in ${promise.smUnit?.name}`;
  c.error("signature", at, `${c.quote(at)} does not match ${what}: ${reason}`, promise);
}
