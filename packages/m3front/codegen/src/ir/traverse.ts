import type { Expr, Place, Statement } from "./nodes.ts";

/** The expressions that say where `place` is. */
export function partsOf(place: Place): readonly Expr[] {
  if (place.kind === "variable") return [];
  return typeof place.key === "string" ? [place.holder] : [place.holder, place.key];
}

export function operandsOf(expr: Expr): readonly Expr[] {
  if ("operands" in expr) return expr.operands;
  if ("left" in expr) return [expr.left, expr.right];
  if ("value" in expr) return [expr.value];
  if (expr.kind === "choose") return [expr.test, expr.yes, expr.no];
  return expr.kind === "load" ? partsOf(expr.place) : [];
}

/** The expressions that `statement` evaluates itself. */
export function expressionsOf(statement: Statement): readonly Expr[] {
  switch (statement.kind) {
    case "store":
      return [...partsOf(statement.place), statement.value];
    case "if":
      return statement.arms.map(({ test }) => test);
    case "loop":
      return statement.test ? [statement.test] : [];
    case "for":
      return [statement.from, statement.to, statement.by];
    default:
      return "value" in statement && statement.value ? [statement.value] : [];
  }
}

/** The statements directly within `statement`, other than those of a nested procedure. */
export function childrenOf(statement: Statement): readonly Statement[] {
  return [
    ...("body" in statement ? statement.body : []),
    ...("arms" in statement ? statement.arms.flatMap(({ body }) => body) : []),
    ...("otherwise" in statement ? statement.otherwise : []),
    ...("cleanup" in statement ? statement.cleanup : []),
    ...("copy" in statement ? statement.copy : []),
  ];
}

export function eachStatement(body: readonly Statement[], visit: (node: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    eachStatement(childrenOf(statement), visit);
  }
}

export function eachExpression(roots: readonly Expr[], visit: (node: Expr) => void): void {
  for (const expr of roots) {
    visit(expr);
    eachExpression(operandsOf(expr), visit);
  }
}
