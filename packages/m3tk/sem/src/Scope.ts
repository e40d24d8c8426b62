import type { DefId, ExcId, Node, Span, UsedId } from "@m3ts/syntax";
import type { Resolver } from "./TypeSpec.ts";

/** What a name stands for in one scope. @internal */
export interface Entry {
  /** None if an import failed; uses of the name are then not reported again. */
  readonly def: DefId | undefined;
  /** The name in the import statement or the EXPORTS list that brought it here. */
  readonly via: UsedId | DefId | undefined;
  readonly origin: "declared" | "imported" | "exported";
  used: boolean;
}

/** The names that one unit, procedure, block or statement introduces. */
export class Scope {
  /** The scope around it; none for that of the predeclared names. */
  readonly smEncScope: Scope | undefined;
  /** How many scopes are around it: 0 for the predeclared names, and 1 for a unit. */
  readonly smLevel: number;
  /** The node whose `smScope` it is. */
  readonly smMiNode: Node;
  /** The text in which its names can be used. */
  readonly span: Span;
  /** @internal */
  readonly entries: Map<string, Entry> = new Map();
  /** The exceptions that its FATAL pragmas name. @internal */
  fatal: readonly ExcId[] | "ANY" | undefined = undefined;
  /** Whether an error may have hidden some of its names. @internal */
  incomplete = false;
  /** @internal */
  resolver: Resolver | undefined = undefined;

  /** @internal */
  constructor(enclosing: Scope | undefined, node: Node, span: Span) {
    this.smEncScope = enclosing;
    this.smLevel = enclosing === undefined ? 0 : enclosing.smLevel + 1;
    this.smMiNode = node;
    this.span = span;
  }

  /** What it introduces. For a unit, that includes what is imported and what its interfaces declare. */
  get smDefIds(): DefId[] {
    return [...this.entries.values()].flatMap(({ def }) => def ?? []);
  }

  /** What is declared in it, in order: `smDefIds` without what comes from other units. */
  get declared(): DefId[] {
    return [...this.entries.values()].flatMap(
      ({ def, origin }) => (origin === "declared" && def) || [],
    );
  }

  /** What is declared in it as `name`. */
  declaration(name: string): DefId | undefined {
    const entry = this.entries.get(name);
    return entry?.origin === "declared" ? entry.def : undefined;
  }

  /** What `name` stands for here. */
  lookup(name: string): DefId | undefined {
    return this.find(name)?.def;
  }

  /** All that can be named here, by name, the nearest first. */
  visible(): Map<string, DefId> {
    const names = new Map<string, DefId>();
    for (const { entries } of this.chain()) {
      for (const [name, { def }] of entries)
        if (def !== undefined && !names.has(name)) names.set(name, def);
    }
    return names;
  }

  /** It and the scopes around it, innermost first. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let next = this.smEncScope; next !== undefined; next = next.smEncScope) scopes.push(next);
    return scopes;
  }

  /** @internal */
  find(name: string): Entry | undefined {
    let entry = this.entries.get(name);
    for (
      let next = this.smEncScope;
      entry === undefined && next !== undefined;
      next = next.smEncScope
    ) {
      entry = next.entries.get(name);
    }
    return entry;
  }
}
