import type { Place, Procedure, Variable } from "../ir/nodes.ts";
import { eachExpression, eachStatement, expressionsOf } from "../ir/traverse.ts";

/** Notes in each variable which of `procedures` use it. */
export function findUsers(procedures: readonly Procedure[]): void {
  for (const procedure of procedures) {
    const use = (variable: Variable): void => void variable.users.add(procedure);
    const usePlace = (place: Place): void =>
      place.kind === "variable" ? use(place.variable) : undefined;
    eachStatement(procedure.body, (statement) => {
      if (statement.kind === "store") usePlace(statement.place);
      eachExpression(expressionsOf(statement), (expr) => {
        if (expr.kind === "load") usePlace(expr.place);
        else if (expr.kind === "address") use(expr.variable);
      });
    });
  }
}
