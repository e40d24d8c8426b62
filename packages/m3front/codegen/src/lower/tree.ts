// Questions about a checked tree.

import type { TypeSpec } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";

export function typeOf(exp: AS.Exp): TypeSpec {
  return exp.smExpTypeSpec!;
}

/** What `exp` names, if it is `N` or `I.N`. */
export function definitionOf(exp: AS.Exp): AS.DefId | undefined {
  if (exp.kind === "ExpUsedId") return exp.smDef;
  return exp.kind === "Select" && exp.exp.smDenotes === "interface" ? exp.id.smDef : undefined;
}

/** The built-in that `exp` calls, if it is such a call. */
export function builtinName(exp: AS.Exp): string | undefined {
  return exp.kind === "Call" && exp.callee.smDenotes === "builtin"
    ? definitionOf(exp.callee)!.name
    : undefined;
}

export function isDesignator({ smDenotes }: AS.Exp): boolean {
  return smDenotes === "writable" || smDenotes === "readonly";
}

/** The operands of a chain of one operator, such as `a & b & c`, from the left. */
export function chain(exp: AS.Binary): AS.Exp[] {
  const operands: AS.Exp[] = [];
  let rest: AS.Exp = exp;
  for (
    ;
    rest.kind === "Binary" && rest.op === exp.op && rest.smExpValue === undefined;
    rest = rest.left
  ) {
    operands.push(rest.right);
  }
  operands.push(rest);
  return operands.reverse();
}

/** The name of a declaration, after that of its unit. */
export function fullName(id: AS.DefId): string {
  return `${id.smUnit?.name}.${id.name}`;
}
