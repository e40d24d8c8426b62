import type * as AS from "@m3ts/syntax";
import { caseLabels, typeCaseLabels } from "../M3ASTNext.ts";
import { ascending } from "../M3CBackEnd/sets.ts";
import { sameType } from "../sameType.ts";
import { valueToText } from "../toText.ts";
import { isOrdinal, unpack } from "../typeProperties.ts";
import type { OrdinalSpec, TypeSpec } from "../TypeSpec.ts";
import { expectConstant, expectMember } from "./assignability.ts";
import { hasTypecode } from "./builtins.ts";
import type { Context } from "./Context.ts";
import { checkValue } from "./expressions.ts";
import { armEnd, checkStatements, checkStatementsWith } from "./statements.ts";
import { resolveType } from "./types.ts";

/** The values that one label of a CASE stands for. */
interface Label {
  readonly low: bigint;
  readonly high: bigint;
  readonly node: AS.Span;
  readonly arm: AS.Case;
}

/** Checks a CASE statement, and tells whether its end can be reached. */
export function checkCase(c: Context, statement: AS.CaseSt): boolean {
  const { exp, cases, else: otherwise } = statement;
  let type: TypeSpec = unpack(checkValue(c, exp));
  if (!isOrdinal(type)) type = c.mismatch(exp, "an ordinal after CASE", type);

  const labels: Label[] = [];
  for (const { arm, label: node } of caseLabels(cases)) {
    const low = labelValue(c, node.kind === "Range" ? node.low : node, type);
    const high = node.kind === "Range" ? labelValue(c, node.high, type) : low;
    if (low !== undefined && high !== undefined && low <= high)
      labels.push({ low, high, node, arm });
  }
  if (isOrdinal(type)) {
    const missing = checkCoverage(c, labels, type);
    if (otherwise === undefined && missing.length > 0) {
      const some = [...missing.slice(0, 5), ...(missing.length > 5 ? ["..."] : [])].join(", ");
      c.warn(
        "incomplete-case",
        { start: statement.start, end: exp.end },
        `this CASE has no ELSE, and no arm for ${some}`,
      );
    }
  }

  let completes = false;
  for (const { body } of cases) if (checkStatements(c, body)) completes = true;
  return (otherwise !== undefined && checkStatements(c, otherwise.body)) || completes;
}

function labelValue(c: Context, exp: AS.Exp, type: TypeSpec): bigint | undefined {
  checkValue(c, exp);
  const value = expectMember(c, exp, type, "a label")
    ? expectConstant(c, exp, "a label")
    : undefined;
  return c.backEnd.isOrdinal(value) ? value : undefined;
}

/** Reports the labels that overlap, and returns the first few ranges of `type` that none covers. */
function checkCoverage(c: Context, labels: Label[], type: OrdinalSpec): string[] {
  const show = (value: bigint): string => valueToText(value, type, c.unit);
  const missing: [bigint, bigint][] = [];
  let reach: Label | undefined;
  for (const label of labels.sort((a, b) => ascending(a.low, b.low))) {
    const next = reach === undefined ? type.min : reach.high + 1n;
    if (label.low > next) missing.push([next, label.low - 1n]);
    else if (reach !== undefined && label.low < next && label.arm !== reach.arm) {
      const [first, second] = reach.node.start < label.node.start ? [reach, label] : [label, reach];
      c.error(
        "duplicate-label",
        second.node,
        `${show(label.low)} already has an arm`,
        c.note(first.node, "the other label is here"),
      );
    }
    if (reach === undefined || label.high > reach.high) reach = label;
  }
  const rest = reach === undefined ? type.min : reach.high + 1n;
  if (rest <= type.max) missing.push([rest, type.max]);
  return missing
    .slice(0, 6)
    .map(([low, high]) => (low === high ? show(low) : `${show(low)} .. ${show(high)}`));
}

/** Checks a TYPECASE statement, and tells whether its end can be reached. */
export function checkTypecase(c: Context, statement: AS.TypecaseSt): boolean {
  const { exp, cases, else: otherwise } = statement;
  const { revelations } = c;
  let type: TypeSpec = unpack(checkValue(c, exp));
  if (!hasTypecode(c, type))
    type = c.mismatch(exp, "an object or a traced reference after TYPECASE", type);

  const earlier: TypeSpec[] = [];
  for (const { arm, label } of typeCaseLabels(cases)) {
    let labelType = resolveType(c, label);
    const { id } = arm;
    if (!revelations.isSubtype(labelType, type) && !(c.incomplete && hasTypecode(c, labelType))) {
      labelType = c.mismatch(label, `a subtype of ${c.show(type)}`, labelType);
    } else if (id?.smTypeSpec !== undefined && !sameType(id.smTypeSpec, labelType)) {
      labelType = c.error("type-mismatch", label, `an arm with a variable can name only one type`);
    }
    if (id !== undefined) id.smTypeSpec = labelType;
    // Comparing every pair is quadratic, so an arm is held against the first hundred only.
    const wider = earlier.find((other) => revelations.isSubtype(labelType, other));
    if (wider !== undefined)
      c.warn("unreachable", label, `this type is never chosen: ${c.show(wider)} comes before it`);
    else if (earlier.length < 100) earlier.push(labelType);
  }
  if (
    otherwise === undefined &&
    !cases.some(({ types }) =>
      types.some((label) => revelations.isSubtype(type, label.smTypeSpec!)),
    )
  ) {
    c.warn(
      "incomplete-case",
      { start: statement.start, end: exp.end },
      `this TYPECASE has no ELSE, and no arm for every ${c.show(type)}`,
    );
  }

  let completes = false;
  cases.forEach((arm, i) => {
    if (checkStatementsWith(c, arm, armEnd(statement, cases[i + 1] ?? otherwise))) completes = true;
  });
  return (otherwise !== undefined && checkStatements(c, otherwise.body)) || completes;
}
