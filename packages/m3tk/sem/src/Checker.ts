import { type CompilationUnit, parse, type ProcId } from "@m3ts/syntax";
import { checkProcedureBody } from "./check/blocks.ts";
import { Plan } from "./check/Plan.ts";
import { declareUnit, finishUnit } from "./check/units.ts";
import { type CheckedUnit, identity, kindOf, type UnitKind } from "./CheckedUnit.ts";
import * as M3CBackEnd from "./M3CBackEnd/index.ts";
import { newStandard, type StandardTypes } from "./standard.ts";

/** Where a checker gets the units that others name. */
export interface Host {
  /**
   * The unit that `importer` means by `name`. It must give the same tree for the same file each time,
   * until the file changes. What a generic imports is asked for with the instance as the importer.
   */
  find(
    kind: Exclude<UnitKind, "module">,
    name: string,
    importer: CompilationUnit,
  ): CompilationUnit | undefined;
}

/** How to make a checker. */
export interface CheckerOptions {
  /** The machine to compute constants and sizes for; `AMD64_LINUX` unless given. */
  readonly target?: M3CBackEnd.Target;
  /** A back end to use in place of the target's. */
  readonly backEnd?: M3CBackEnd.T;
}

/** A unit with what it was checked against, and when that was last known to be so. */
interface Result {
  readonly unit: CheckedUnit;
  readonly plan: Plan;
  verified: number;
}

/**
 * Checks units on demand, each once. It holds a result only as long as something else holds the
 * tree, so a host that replaces one tree after another does not make it grow.
 */
export class Checker {
  /** What it computes constants and sizes with. */
  readonly backEnd: M3CBackEnd.T;
  /** The predeclared types. */
  readonly types: StandardTypes;
  /** The interface that declares the reserved identifiers. */
  readonly standard: CheckedUnit;
  readonly #host: Host;
  readonly #results = new WeakMap<CompilationUnit, Result>();
  /** The unit that was last checked under each identity, if it has left marks on other units. */
  readonly #latest = new Map<string, CheckedUnit>();
  #epoch = 0;

  /** A checker that takes its units from `host`, or from a list in which it finds them by name. */
  constructor(
    host: Host | Iterable<CompilationUnit> = [],
    { target, backEnd }: CheckerOptions = {},
  ) {
    this.#host = Symbol.iterator in host ? hostOf(host) : host;
    this.backEnd = backEnd ?? M3CBackEnd.forTarget(target);
    const { tree, types } = newStandard(this.backEnd);
    this.types = types;
    this.standard = declareUnit(new Plan(tree, tree, this.#host), {
      host: this.#host,
      backEnd: this.backEnd,
      types,
      standard: tree,
    });
  }

  /** Checks all of `tree`, and the interfaces that it needs. */
  check(tree: CompilationUnit): CheckedUnit {
    const unit = this.declare(tree);
    finishUnit(unit.context);
    return unit;
  }

  /** Like `check`, but leaves out the bodies of a module's top-level procedures until they are asked for. */
  declare(tree: CompilationUnit): CheckedUnit {
    // Depth first, with a stack of its own, so that a chain of imports can be of any length.
    const open = new Set<CompilationUnit>();
    const stack: { plan: Plan; next: number }[] = [];
    const visit = (original: CompilationUnit): void => {
      const result = this.#results.get(original);
      if (result?.verified === this.#epoch || open.has(original)) return;
      open.add(original);
      stack.push({
        plan: result?.plan.holds(this.#host) ? result.plan : this.#plan(original),
        next: 0,
      });
    };
    visit(tree);
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const needed = top.plan.interfaces[top.next++];
      if (needed !== undefined) visit(needed);
      else {
        this.#settle(top.plan, open);
        open.delete(top.plan.original);
        stack.pop();
      }
    }
    return this.#results.get(tree)!.unit;
  }

  /** Checks the body of a top-level procedure of a module that was only declared. */
  checkBody(id: ProcId): void {
    if (id.smUnit !== undefined && id.smSpec !== undefined)
      checkProcedureBody(id.smUnit.context, id.smSpec);
  }

  /**
   * Says that the host may now give other answers. From here on, a unit that is asked for is checked
   * again if, and only if, something that it depends on has changed.
   */
  refresh(): void {
    this.#epoch++;
  }

  #plan(original: CompilationUnit): Plan {
    const fresh = original.root.smCompUnit === undefined;
    return new Plan(original, fresh ? original : parse(original.source), this.#host);
  }

  /** Makes the result for `plan` current. All its interfaces have theirs, except those in a cycle. */
  #settle(plan: Plan, open: ReadonlySet<CompilationUnit>): void {
    const { original } = plan;
    const unitOf = (tree: CompilationUnit): CheckedUnit | undefined =>
      open.has(tree) ? undefined : this.#results.get(tree)?.unit;
    const result = this.#results.get(original);
    if (result?.plan === plan) {
      if (plan.isBoundTo(unitOf)) {
        result.verified = this.#epoch;
        return;
      }
      plan = this.#plan(original);
    }
    plan.bind(unitOf, open);

    const name = identity(original);
    this.#latest.get(name)?.context.retract();
    const unit = declareUnit(plan, {
      host: this.#host,
      backEnd: this.backEnd,
      types: this.types,
      standard: this.standard.tree,
    });
    if (unit.reveals.size > 0 || unit.exports.length > 0) this.#latest.set(name, unit);
    else this.#latest.delete(name);
    this.#results.set(original, { unit, plan, verified: this.#epoch });
  }
}

function hostOf(trees: Iterable<CompilationUnit>): Host {
  const byName = new Map(
    Array.from(trees, (tree) => [`${kindOf(tree.root)} ${tree.root.id.name}`, tree]),
  );
  return { find: (kind, name) => byName.get(`${kind} ${name}`) };
}
