import type * as AS from "@m3ts/syntax";
import { handlerLabels } from "../M3ASTNext.ts";
import { sameType } from "../sameType.ts";
import { expectAssignable } from "./assignability.ts";
import type { Catcher, Context } from "./Context.ts";
import { typeOfId } from "./declarations.ts";
import { checkValue } from "./expressions.ts";
import { isMarked, resolveException } from "./names.ts";
import { armEnd, checkStatements, checkStatementsWith } from "./statements.ts";

/** Notes that `raised` may be raised at `at`, and warns of those that nothing there handles. */
export function noteRaises(c: Context, at: AS.Span, raised: readonly AS.ExcId[] | "ANY"): void {
  let unhandled: string[] | undefined;
  for (const exception of raised === "ANY" ? (["ANY"] as const) : raised) {
    if (!isHandled(c, exception))
      (unhandled ??= []).push(exception === "ANY" ? "any exception" : c.name(exception));
  }
  if (unhandled === undefined) return;
  const place =
    c.routine.signature === undefined ? "not handled" : "neither handled nor in the RAISES clause";
  c.warn(
    "unhandled-exception",
    at,
    `${unhandled.join(", ")} may be raised here, and ${unhandled.length > 1 ? "are" : "is"} ${place}`,
  );
}

function isHandled(c: Context, exception: AS.ExcId | "ANY"): boolean {
  for (let catcher = c.routine.catcher; catcher !== undefined; catcher = catcher.outer) {
    const { takes, reached } = catcher;
    reached.add(exception);
    if (takes === "ANY" || (exception !== "ANY" && takes.includes(exception))) return true;
  }
  if (exception !== "ANY" && isMarked(exception, "IMPLICIT")) return true;
  return c.scopes.current
    .chain()
    .some(({ fatal }) => fatal === "ANY" || (exception !== "ANY" && fatal?.includes(exception)));
}

/** Warns if a TRY between here and `target` has an ELSE: RETURN and EXIT are exceptions too. */
export function noteJump(
  c: Context,
  at: AS.Span,
  keyword: string,
  target: Catcher | undefined,
): void {
  for (let next = c.routine.catcher; next !== undefined && next !== target; next = next.outer) {
    if (next.hasElse)
      return c.warn(
        "caught-jump",
        at,
        `this ${keyword} is caught by the ELSE of the TRY around it`,
      );
  }
}

/** Checks `RAISE e` or `RAISE e(x)`. */
export function checkRaise(c: Context, statement: AS.RaiseSt): void {
  const { exp } = statement;
  const exception = resolveException(c, statement.exception);
  if (exp !== undefined) checkValue(c, exp);
  if (exception === undefined) return;
  const type = typeOfId(c, exception);
  if (type.kind === "Void") {
    if (exp !== undefined)
      c.error("arguments", exp, `${c.name(exception)} takes no argument`, exception);
  } else if (exp === undefined) {
    c.error(
      "arguments",
      statement.exception,
      `${c.name(exception)} needs an argument of type ${c.show(type)}`,
      exception,
    );
  } else expectAssignable(c, exp, type, `the argument of ${c.name(exception)}`);
  noteRaises(c, statement.exception, [exception]);
}

/** Checks `TRY ... EXCEPT`, and tells whether its end can be reached. */
export function checkTryExcept(
  c: Context,
  statement: AS.TrySt,
  { handlers, else: otherwise }: AS.TryExcept,
): boolean {
  const labels = new Map<AS.ExcId, AS.QualUsedId>();
  for (const { label } of handlerLabels(handlers)) {
    const exception = resolveException(c, label);
    if (exception === undefined) continue;
    const earlier = labels.get(exception);
    if (earlier === undefined) labels.set(exception, label);
    else
      c.error(
        "duplicate-label",
        label,
        `${c.name(exception)} is handled twice`,
        c.note(earlier, "the other handler is here"),
      );
  }

  const { routine } = c;
  const catcher: Catcher = {
    takes: otherwise ? "ANY" : [...labels.keys()],
    reached: new Set(),
    hasElse: otherwise !== undefined,
    outer: routine.catcher,
  };
  routine.catcher = catcher;
  let completes = checkStatements(c, statement.body);
  routine.catcher = catcher.outer;
  for (const [exception, label] of catcher.reached.has("ANY") ? [] : labels) {
    if (!catcher.reached.has(exception) && !isMarked(exception, "IMPLICIT")) {
      c.warn("never-raised", label, `nothing in this TRY raises ${c.name(exception)}`);
    }
  }

  handlers.forEach((handler, i) => {
    if (handler.id !== undefined) typeHandlerId(c, handler, handler.id);
    if (checkStatementsWith(c, handler, armEnd(statement, handlers[i + 1] ?? otherwise)))
      completes = true;
  });
  return (otherwise !== undefined && checkStatements(c, otherwise.body)) || completes;
}

function typeHandlerId(c: Context, { exceptions }: AS.Handler, id: AS.HandlerId): void {
  for (const label of exceptions) {
    const exception = label.id.smDef;
    let type = exception?.kind === "ExcId" ? typeOfId(c, exception) : c.types.Bad;
    if (type.kind === "Void")
      type = c.error(
        "arguments",
        id,
        `${c.quote(label)} has no argument for "${id.name}" to hold`,
        exception,
      );
    else if (!sameType(id.smTypeSpec ?? type, type)) {
      type = c.mismatch(
        label,
        `an exception whose argument is ${c.show(id.smTypeSpec!)}, like the first`,
        type,
      );
    }
    id.smTypeSpec = type;
    if (type.kind === "Bad") return;
  }
}
