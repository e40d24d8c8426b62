import type { CheckedUnit, TypeSpec } from "@m3ts/sem";
import { parseType } from "@m3ts/syntax";
import type { Compilation } from "./Compilation.ts";
import { rejectErrors } from "./InvalidSource.ts";
import { Type } from "./Type.ts";

/** A place in a unit's global data for what the runtime must know of a reference type. */
export interface Cell {
  /** The type. */
  readonly type: Type;
  /** The cell's position among those of its unit, from 0. */
  readonly offset: number;
}

/** The types of one interface or module, seen with the revelations that it has. */
export class ModuleInfo {
  /** The compilation that it is part of. */
  readonly compilation: Compilation;
  /** The unit. */
  readonly unit: CheckedUnit;
  readonly #types = new WeakMap<TypeSpec, Type>();
  readonly #cells = new Map<bigint, Cell>();
  /** The types that `setGlobals` has yet to reach, last first. */
  #waiting: TypeSpec[] | undefined;

  /** @internal */
  constructor(compilation: Compilation, unit: CheckedUnit) {
    this.compilation = compilation;
    this.unit = unit;
  }

  /** One of the checker's types, as this unit sees it. */
  typeOf(spec: TypeSpec): Type {
    const type = this.#types.get(spec) ?? new Type(this, spec);
    this.#types.set(spec, type);
    return type;
  }

  /**
   * The type that `text` denotes at the top level of this unit.
   *
   * @throws InvalidSource if it is not a type.
   */
  parse(text: string): Type {
    const { type, diagnostics } = this.unit.checkType(text);
    rejectErrors(diagnostics);
    const { root } = parseType(text);
    if (root.kind !== "NamedType") return this.typeOf(type);
    const { intf, id } = root.name;
    return new Type(this, type, intf === undefined ? id.name : `${intf.name}.${id.name}`);
  }

  /** The cells that `setGlobals` has assigned, in order. */
  get cells(): readonly Cell[] {
    return [...this.#cells.values()];
  }

  /** The cell of `type` or of a type equal to it, once `setGlobals` has assigned one. */
  cellOf(type: Type): Cell | undefined {
    return this.#cells.get(type.globalUID());
  }

  /** Starts assigning cells afresh. */
  beginSetGlobals(): void {
    const { root } = this.unit.body;
    const written = ("smTypeSpecs" in root ? root.smTypeSpecs : undefined) ?? [];
    this.#waiting = written.toSorted((a, b) => b.node.start - a.node.start);
    this.#cells.clear();
  }

  /**
   * Assigns a cell to each object type and traced reference type that is written at or before the
   * offset `origin` in the unit's text. Equal types share one.
   */
  setGlobals(origin: number = Infinity): void {
    if (this.#waiting === undefined) this.beginSetGlobals();
    const waiting = this.#waiting!;
    while (waiting.length > 0 && waiting.at(-1)!.node!.start <= origin) {
      const type = this.typeOf(waiting.pop()!);
      if (this.cellOf(type) === undefined)
        this.#cells.set(type.globalUID(), { type, offset: this.#cells.size });
    }
  }
}
