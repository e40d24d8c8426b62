import type * as AS from "@m3ts/syntax";
import { type Checked, type CheckedUnit, locate } from "../CheckedUnit.ts";
import type { Host } from "../Checker.ts";
import type * as M3CBackEnd from "../M3CBackEnd/index.ts";
import { M3CScope } from "../M3CScope.ts";
import type { Revelations } from "../Revelations.ts";
import type { Scope } from "../Scope.ts";
import type { StandardTypes } from "../standard.ts";
import { qualifiedName, typeToText } from "../toText.ts";
import type { ObjectSpec, ProcedureSpec, RefSpec, Resolver, TypeSpec } from "../TypeSpec.ts";
import { adviseOnName } from "./advice.ts";
import { Log } from "./Log.ts";
import { ScopeResolver } from "./ScopeResolver.ts";

/** What all the units of one checker share. */
export interface Environment {
  readonly host: Host;
  readonly backEnd: M3CBackEnd.T;
  readonly types: StandardTypes;
  readonly standard: AS.CompilationUnit;
}

/** A TRY-EXCEPT statement or a procedure: somewhere that an exception may go. */
export interface Catcher {
  /** The exceptions that it takes. */
  readonly takes: readonly AS.ExcId[] | "ANY";
  /** Those that have reached it. */
  readonly reached: Set<AS.ExcId | "ANY">;
  /** Whether it has an ELSE, which takes even a RETURN or an EXIT. */
  readonly hasElse: boolean;
  /** Where the others go. There is nowhere outside a procedure. */
  readonly outer: Catcher | undefined;
}

/** The procedure or module body whose statements are being checked. */
export interface Routine {
  /** None for a module's body. */
  readonly signature: ProcedureSpec | undefined;
  /** The innermost loop, and the catcher around it. */
  loop: { exited: boolean; readonly catcher: Catcher | undefined } | undefined;
  catcher: Catcher | undefined;
}

/** The state of the check of one unit. */
export class Context {
  readonly unit: CheckedUnit;
  readonly host: Host;
  readonly backEnd: M3CBackEnd.T;
  readonly types: StandardTypes;
  readonly standard: AS.CompilationUnit;
  readonly revelations: Revelations;
  readonly scopes: M3CScope;
  readonly log: Log;
  readonly #source: AS.SourceFile;

  routine: Routine = { signature: undefined, loop: undefined, catcher: undefined };
  /** The declarations and parts of types that are being resolved, outermost first. */
  readonly resolving: AS.Node[] = [];
  /** How many expressions and types are open, over all of `resolving`. */
  depth = 0;
  /** Whether an import failed, so that a revelation may be missing. */
  incomplete = false;
  /** Whether anything in the unit is marked OBSOLETE. */
  readonly hasObsolete: boolean;
  finished = false;

  /** Why each expression that ought to have been constant has no value. */
  readonly unfolded: Map<AS.Exp, string> = new Map();
  /** The constants and defaults that have an element out of range, and so no value. */
  readonly doomed: Map<AS.Exp | undefined, string> = new Map();
  /** The object types and traced reference types, for `smTypeSpecs`. */
  readonly typeSpecs: (ObjectSpec | RefSpec)[] = [];
  /** The brands that are written out. */
  readonly brands: Map<string, AS.Brand> = new Map();
  /** How many brands have been supplied. */
  readonly supplied: { count: number };
  /** The procedures that are used other than by calling them. */
  readonly procedureValues: Set<AS.DefId> = new Set();
  /** The entries of RAISES clauses that nothing raises. */
  readonly neverRaised: { procedure: AS.ProcId; name: AS.QualUsedId }[] = [];
  readonly #later: { scope: Scope; task: () => void }[] = [];

  constructor(
    unit: CheckedUnit,
    log: Log,
    environment: Environment,
    source: AS.SourceFile = unit.source,
    supplied: Context["supplied"] = { count: 0 },
  ) {
    this.unit = unit;
    this.host = environment.host;
    this.backEnd = environment.backEnd;
    this.types = environment.types;
    this.standard = environment.standard;
    this.revelations = unit.revelations;
    this.log = log;
    this.#source = source;
    this.supplied = supplied;
    this.hasObsolete = unit.body.pragmas.some(({ name }) => name === "OBSOLETE");
    this.scopes = new M3CScope(
      (code, at, message, other) => this.error(code, at, message, other),
      unit,
    );
    this.scopes.advise = (id) => adviseOnName(this, id, source);
    this.scopes.standard(environment.standard);
  }

  /** Reports an error, and returns the type that an error leaves. */
  error(
    code: string,
    at: AS.Span,
    message: string,
    other?: AS.DefId | AS.UsedId | AS.Note,
  ): TypeSpec {
    // A name from the EXPORTS list of an instance is in the instance's file, not the generic's.
    const { root, source } = this.unit.tree;
    const exported = root.kind === "ModuleGenIns" && root.smExports?.some((id) => id === at);
    this.log.add("error", code, exported ? source : this.#source, at, message, this.#notes(other));
    return this.types.Bad;
  }

  /** Reports a warning. */
  warn(code: string, at: AS.Span, message: string, other?: AS.DefId | AS.Note): void {
    this.log.add("warning", code, this.#source, at, message, this.#notes(other));
  }

  /** Reports that `at` has the type `found`, not what is `expected`, unless an error left that type. */
  mismatch(at: AS.Span, expected: string, found: TypeSpec, other?: AS.DefId): TypeSpec {
    return found.kind === "Bad"
      ? found
      : this.error("type-mismatch", at, `expected ${expected}, found ${this.show(found)}`, other);
  }

  /** Reports `what` unless the unit is UNSAFE. */
  requireUnsafe(at: AS.Span, what: string): void {
    if (!this.unit.unsafe) this.error("unsafe", at, `${what} is allowed only in an UNSAFE unit`);
  }

  /** A note at a place in this unit. */
  note({ start, end }: AS.Span, message: string): AS.Note {
    return { source: this.#source, start, end, message };
  }

  #notes(other: AS.DefId | AS.UsedId | AS.Note | undefined): AS.Note[] {
    if (other === undefined || "message" in other) return other === undefined ? [] : [other];
    if (!("smUnit" in other)) return [this.note(other, `"${other.name}" is imported here`)];
    const place = other.smUnit?.isStandard ? undefined : locate(other);
    return place === undefined || other.name === ""
      ? []
      : [{ ...place, message: `"${other.name}" is declared here` }];
  }

  /** `type` as this unit would write it. */
  show(type: TypeSpec): string {
    return typeToText(type, this.unit);
  }

  /** The name of `id` as this unit would write it. */
  name(id: AS.DefId): string {
    return qualifiedName(id, this.unit);
  }

  /** The source text of `span`, quoted, on one line and cut short. */
  quote({ start, end }: AS.Span): string {
    const text = this.#source.text.slice(start, Math.min(end, start + 200)).replace(/\s+/g, " ");
    return `"${text.length > 40 ? `${text.slice(0, 37)}...` : text}"`;
  }

  /** What resolves the late parts of a type that is written in the current scope. */
  get resolver(): Resolver {
    const { current } = this.scopes;
    const kept = current.resolver;
    if (kept instanceof ScopeResolver && kept.context === this) return kept;
    const made = new ScopeResolver(this, current);
    current.resolver ??= made;
    return made;
  }

  /** Puts off a check that needs types to be complete, until those around it are. */
  later(task: () => void): void {
    this.#later.push({ scope: this.scopes.current, task });
  }

  /** Runs what was put off. */
  catchUp(): void {
    if (this.#later.length === 0) return;
    const { current } = this.scopes;
    for (const { scope, task } of this.#later) {
      this.scopes.current = scope;
      task();
    }
    this.#later.length = 0;
    this.scopes.current = current;
  }

  /** Checks a phrase that is not part of the unit, in one of its scopes. */
  aside(
    phrase: AS.Phrase<AS.Node>,
    scope: Scope,
    check: (c: Context) => Omit<Checked, "diagnostics">,
  ): Checked {
    const c = new Context(this.unit, new Log(phrase), this, phrase.source, this.supplied);
    c.scopes.current = scope;
    c.routine.catcher = { takes: "ANY", reached: new Set(), hasElse: false, outer: undefined };
    const result = check(c);
    c.catchUp();
    return { ...result, diagnostics: c.log.sorted() };
  }

  /** Takes back the marks that the unit left on others, because it is about to be replaced. */
  retract(): void {
    for (const type of this.unit.reveals.keys()) type.revealers.delete(this.unit);
    for (const id of this.unit.scope.declared) {
      if (id.kind === "ProcId" && id.smIntDef?.smConcreteProcId === id)
        id.smIntDef.smConcreteProcId = undefined;
    }
  }
}
