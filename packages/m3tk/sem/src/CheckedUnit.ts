import * as AS from "@m3ts/syntax";
import type { Context } from "./check/Context.ts";
import { checkValue } from "./check/expressions.ts";
import { resolveType } from "./check/types.ts";
import type { ExpValue } from "./ExpValue.ts";
import type { OpaqueTypeRevln } from "./M3AST_SM.ts";
import { Revelations } from "./Revelations.ts";
import type { Scope } from "./Scope.ts";
import type { OpaqueSpec, TypeSpec } from "./TypeSpec.ts";

/** The four name spaces of units. An instance of a generic is an interface or a module. */
export type UnitKind = "interface" | "module" | "genericInterface" | "genericModule";

/** The name space that `root` is in. */
export function kindOf(root: AS.Unit): UnitKind {
  if (root.kind === "InterfaceGenDef") return "genericInterface";
  if (root.kind === "ModuleGenDef") return "genericModule";
  return root.id.kind === "InterfaceId" ? "interface" : "module";
}

/** What stays the same about a unit while its file is edited. */
export function identity({ source, root }: AS.CompilationUnit): string {
  return `${source.name} ${kindOf(root)} ${source.name === "<input>" ? root.id.name : ""}`;
}

/** A type or an expression that was checked by itself. */
export interface Checked {
  /** The type, or the type of the expression; `Bad` after an error. */
  readonly type: TypeSpec;
  /** The value of a constant expression. */
  readonly value: ExpValue | undefined;
  /** Its errors and warnings. */
  readonly diagnostics: readonly AS.Diagnostic[];
}

/** An interface or module whose tree has its semantic attributes. */
export class CheckedUnit {
  /** Its name space. */
  readonly kind: UnitKind;
  /** Its name. */
  readonly name: string;
  /** The tree that the checker was given for it. */
  readonly original: AS.CompilationUnit;
  /** The tree that has the attributes: `original`, or a copy if that had been checked before. */
  readonly tree: AS.CompilationUnit;
  /** `tree`, or for an instance of a generic, the ordinary unit that it stands for. */
  readonly body: AS.CompilationUnit;
  /** The interfaces that it imports, each once. */
  readonly imports: readonly CheckedUnit[];
  /** The interfaces that it exports. */
  readonly exports: readonly CheckedUnit[];
  /** What is revealed in it, by the type revealed. */
  readonly reveals: ReadonlyMap<OpaqueSpec, OpaqueTypeRevln> = new Map();
  /** What it knows of opaque types: its own revelations, and those of the interfaces that it exports or imports whole. */
  readonly revelations: Revelations;
  /** @internal */
  context!: Context;

  /** @internal */
  constructor(
    parts: Pick<CheckedUnit, "original" | "tree" | "body" | "imports" | "exports">,
    revealing: Iterable<CheckedUnit>,
  ) {
    this.kind = kindOf(parts.tree.root);
    this.name = parts.tree.root.id.name;
    this.original = parts.original;
    this.tree = parts.tree;
    this.body = parts.body;
    this.imports = parts.imports;
    this.exports = parts.exports;
    this.revelations = new Revelations(revealing);
  }

  /** The file that the spans of `block` refer to. For an instance, that is the generic's. */
  get source(): AS.SourceFile {
    return this.body.source;
  }

  /** Its declarations and statements. An instance whose generic is not found has none. */
  get block(): AS.Block | undefined {
    return "block" in this.body.root ? this.body.root.block : undefined;
  }

  /** Whether it is marked `UNSAFE`. */
  get unsafe(): boolean {
    return this.tree.root.unsafe;
  }

  /** Whether it is the interface of predeclared names. */
  get isStandard(): boolean {
    return this.context.standard === this.tree;
  }

  /** Its outermost scope. */
  get scope(): Scope {
    return this.body.root.id.smScope!;
  }

  /** Its syntax errors, semantic errors and warnings, in order. Those of its imports are not included. */
  get diagnostics(): readonly AS.Diagnostic[] {
    return this.context.log.sorted();
  }

  /** Whether any of its `diagnostics` is an error. */
  get hasErrors(): boolean {
    return this.context.log.hasErrors;
  }

  /** What it declares at its top level as `name`. */
  lookup(name: string): AS.DefId | undefined {
    return this.scope.declaration(name);
  }

  /** The innermost scope at `offset` in `source`. */
  scopeAt(offset: number): Scope {
    const around = this.context.scopes.scopes.filter(
      ({ span }) => span.start <= offset && offset <= span.end,
    );
    return around.reduce((best, next) => (next.smLevel >= best.smLevel ? next : best), this.scope);
  }

  /** Parses and checks a type, as if it were written in `scope`. The unit is not changed. */
  checkType(text: string, scope: Scope = this.scope): Checked {
    const phrase = AS.parseType(text);
    return this.context.aside(phrase, scope, (c) => ({
      type: resolveType(c, phrase.root),
      value: undefined,
    }));
  }

  /** Parses and checks an expression, as if it were written in `scope`. The unit is not changed. */
  checkExp(text: string, scope: Scope = this.scope): Checked {
    const phrase = AS.parseExp(text);
    return this.context.aside(phrase, scope, (c) => ({
      type: checkValue(c, phrase.root),
      value: phrase.root.smExpValue,
    }));
  }
}

/** Where `id` is written, once its unit has been checked. */
export function locate(id: AS.DefId): AS.Location | undefined {
  const { smUnit: unit, start, end } = id;
  return unit && { source: id === unit.tree.root.id ? unit.tree.source : unit.source, start, end };
}
