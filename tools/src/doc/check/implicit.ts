import type { Decl, Exp } from "@m3ts/syntax";

/** What a reader cannot see in a declaration. */
export interface Implicit {
  readonly type: boolean;
  readonly value: boolean;
}

/** What `decl` leaves to be worked out, if anything. */
export function implicitIn(decl: Decl): Implicit | undefined {
  const exp =
    decl.kind === "ConstDecl" ? decl.exp : decl.kind === "VarDecl" ? decl.default : undefined;
  if (exp === undefined || isPlain(exp) || !("type" in decl)) return undefined;
  const implicit = { type: decl.type === undefined, value: decl.kind === "ConstDecl" };
  return implicit.type || implicit.value ? implicit : undefined;
}

/** Whether `exp` shows its type and its value. */
function isPlain(exp: Exp): boolean {
  if (exp.kind === "Unary") return exp.exp.kind.endsWith("Literal");
  if (exp.kind === "ExpUsedId") return exp.name === "TRUE" || exp.name === "FALSE";
  return exp.kind === "Constructor" || exp.kind.endsWith("Literal");
}
