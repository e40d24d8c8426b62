// Follows what assignments, conditions and earlier checks say about local variables. That removes
// checks which cannot fail, and proves integers small enough for plain JavaScript arithmetic.
// It makes one pass: on entering a loop it forgets whatever the loop assigns.

import { rangeOf } from "../ir/build.ts";
import type { Label, Of, Procedure, Statement } from "../ir/nodes.ts";
import * as Range from "../ir/Range.ts";
import { eachStatement } from "../ir/traverse.ts";
import { Facts } from "./Facts.ts";
import { branch, factOf, narrow, narrowPlace } from "./narrowExpressions.ts";

/** Rewrites the body of `procedure`. Statements that cannot be reached are dropped. */
export function narrowProcedure(procedure: Procedure): void {
  [procedure.body] = new Narrower().list(procedure.body, new Facts());
}

/** A rewritten node, and what is known after it; nothing if control never gets there. */
type Outcome<Node> = [Node, Facts | undefined];

/** What still holds at any moment during `body`. */
function throughout(body: readonly Statement[], facts: Facts): Facts {
  const kept = facts.copy();
  eachStatement(body, (statement) => {
    if (statement.kind === "store" && statement.place.kind === "variable") {
      kept.set(statement.place.variable, undefined);
    }
  });
  return kept;
}

class Narrower {
  readonly #exited = new Set<Label>();

  list(body: readonly Statement[], before: Facts): Outcome<Statement[]> {
    const rewritten: Statement[] = [];
    let facts: Facts | undefined = before;
    for (const statement of body) {
      if (facts === undefined) break;
      const outcome = this.#statement(statement, facts);
      rewritten.push(outcome[0]);
      facts = outcome[1];
      facts?.dropTemporaries();
    }
    return [rewritten, facts];
  }

  #statement(statement: Statement, facts: Facts): Outcome<Statement> {
    switch (statement.kind) {
      case "procedure":
        return [statement, facts];
      case "own":
        return [statement, throughout(statement.copy, facts)];
      case "declare": {
        const value = narrow(statement.value, facts);
        facts.set(statement.variable, factOf(value, facts));
        return [{ ...statement, value }, facts];
      }
      case "store": {
        const place = narrowPlace(statement.place, facts);
        const value = narrow(statement.value, facts);
        if (place.kind === "variable") facts.set(place.variable, factOf(value, facts));
        return [{ ...statement, place, value }, facts];
      }
      case "evaluate":
        return [{ ...statement, value: narrow(statement.value, facts) }, facts];
      case "fail":
        return [{ ...statement, value: narrow(statement.value, facts) }, undefined];
      case "return":
        return [
          { ...statement, value: statement.value && narrow(statement.value, facts) },
          undefined,
        ];
      case "exit":
        this.#exited.add(statement.label);
        return [statement, undefined];
      case "block": {
        const steady = statement.label && throughout(statement.body, facts);
        const [body, after] = this.list(statement.body, facts);
        return [
          { ...statement, body },
          steady && this.#exited.has(statement.label!) ? steady : after,
        ];
      }
      case "frame": {
        const [body, after] = this.list(statement.body, facts);
        return [{ ...statement, body }, after];
      }
      case "if":
        return this.#if(statement, facts);
      case "switch": {
        const value = narrow(statement.value, facts);
        const outcomes = statement.arms.map(({ body }) => this.list(body, facts.copy()));
        const arms = statement.arms.map((arm, i) => ({ ...arm, body: outcomes[i]![0] }));
        const [otherwise, last] = this.list(statement.otherwise, facts);
        const after = Facts.merge([last, ...outcomes.map((outcome) => outcome[1])]);
        return [{ ...statement, value, arms, otherwise }, after];
      }
      case "loop": {
        const steady = throughout(statement.body, facts);
        const turn = statement.test && branch(statement.test, steady.copy());
        const [body] = this.list(statement.body, turn?.yes ?? steady.copy());
        const after = this.#exited.has(statement.label) ? steady : turn?.no;
        return [{ ...statement, test: turn?.test, body }, after];
      }
      case "for":
        return this.#for(statement, facts);
      case "catch": {
        const steady = throughout(statement.body, facts);
        const [body, normal] = this.list(statement.body, facts);
        const outcomes = statement.arms.map((arm) => this.list(arm.body, steady.copy()));
        const arms = statement.arms.map((arm, i) => ({ ...arm, body: outcomes[i]![0] }));
        const after = Facts.merge([normal, ...outcomes.map((outcome) => outcome[1])]);
        return [{ ...statement, body, arms }, after];
      }
      case "finally": {
        const steady = throughout(statement.body, facts);
        const [body, normal] = this.list(statement.body, facts);
        const [cleanup, after] = this.list(statement.cleanup, steady);
        return [{ ...statement, body, cleanup }, normal && after];
      }
    }
  }

  #if(statement: Of<"if">, before: Facts): Outcome<Statement> {
    let facts = before;
    const ends: (Facts | undefined)[] = [];
    const arms = statement.arms.map((arm) => {
      const { test, yes, no } = branch(arm.test, facts);
      const [body, after] = this.list(arm.body, yes);
      ends.push(after);
      facts = no;
      return { ...arm, test, body };
    });
    const [otherwise, last] = this.list(statement.otherwise, facts);
    return [{ ...statement, arms, otherwise }, Facts.merge([...ends, last])];
  }

  #for(statement: Of<"for">, facts: Facts): Outcome<Statement> {
    const from = narrow(statement.from, facts);
    const to = narrow(statement.to, facts);
    const by = narrow(statement.by, facts);
    const [first, last, step] = [rangeOf(from), rangeOf(to), rangeOf(by)];
    const values =
      step.min >= 0n
        ? { min: first.min, max: last.max }
        : step.max < 0n
          ? { min: last.min, max: first.max }
          : Range.int64;
    const steady = throughout(statement.body, facts);
    const inside = steady.copy();
    const all = Range.meet(values, Range.join(first, last));
    inside.set(statement.variable, all);
    const [body, atEnd] = this.list(statement.body, inside);
    const reach = (atEnd?.get(statement.variable) as Range.Range | undefined) ?? all;
    return [{ ...statement, from, to, by, body, reach }, steady];
  }
}
