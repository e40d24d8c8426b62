// What a name means where the checker cannot say: in a comment, in a generic, or after an error.
// Nothing in an interface is nested, so a unit is one flat scope.
import type { Catalog } from "../../catalog/Catalog.ts";
import { isInterface, type Path } from "../../catalog/Header.ts";
import type { Entry } from "../../catalog/shelve.ts";
import type { DeclarationDraft, Draft, MemberDraft, PartDraft } from "../extract/Draft.ts";

/** A unit of the catalog, with its draft. */
export type Unit = Entry<Draft>;

/** An interface, a declaration in it, or a member of that. */
export interface Entity {
  readonly unit: Unit;
  readonly declaration?: DeclarationDraft;
  readonly member?: MemberDraft;
}

/** A declaration, and the interface that has it. */
export interface Declared extends Entity {
  readonly declaration: DeclarationDraft;
}

/** What a path names, and how many of its parts it took to get there. */
export interface Resolved {
  readonly entity: Entity;
  readonly length: number;
}

/** A step from a type to the one that it extends or renames. */
export interface Ancestor {
  /** The name as it was written, and where. */
  readonly path: Path;
  readonly isAlias: boolean;
  /** What that names, if it is in the catalog. */
  readonly declared: Declared | undefined;
}

/** A line of ancestors is followed this far, so that n types never cost n² steps. */
export const mostAncestors = 48;

/** The `target` by which the documentation refers to `entity`. */
export function targetOf({ unit, declaration, member }: Entity): string {
  return declaration === undefined ? unit.id : `${unit.id}#${(member ?? declaration).anchor}`;
}

/** The scopes of all the units of a catalog. */
export class Scopes {
  readonly catalog: Catalog<Draft>;
  readonly #declarations = new Map<Unit, ReadonlyMap<string, DeclarationDraft>>();
  readonly #members = new Map<DeclarationDraft, ReadonlyMap<string, MemberDraft>>();
  readonly #byOffset = new Map<Unit, ReadonlyMap<number, Entity>>();

  constructor(catalog: Catalog<Draft>) {
    this.catalog = catalog;
  }

  /** The generic of which `unit` is an instance. */
  genericOf(unit: Unit): Unit | undefined {
    const { instanceOf } = unit.header;
    const kind = isInterface(unit.header) ? "genericInterface" : "genericModule";
    return instanceOf && this.catalog.find(kind, instanceOf.generic, unit);
  }

  /** The body of `unit`: for an instance, that of its generic. */
  partsOf(unit: Unit): readonly PartDraft[] {
    return (this.genericOf(unit) ?? unit).data.parts;
  }

  /** The interfaces that `unit` exports; for a generic module, the generic interface of its name. */
  exportedBy(unit: Unit): Unit[] {
    const { kind, name, exports } = unit.header;
    return kind === "genericModule"
      ? [this.catalog.find("genericInterface", name, unit)].filter((each) => each !== undefined)
      : exports.flatMap((each) => this.catalog.find("interface", each, unit) ?? []);
  }

  /** `path` with the actual interface in place of a formal one, if `unit` is an instance. */
  instantiate(unit: Unit, path: Path): Path {
    const index = this.genericOf(unit)?.header.formals.indexOf(path[0]!) ?? -1;
    const actual = unit.header.instanceOf?.actuals[index];
    return actual === undefined ? path : [actual, ...path.slice(1)];
  }

  /** Whether `name` is declared or imported in `unit`, be it in the catalog or not. */
  binds(unit: Unit, name: string): boolean {
    const { importedNames, formals } = (this.genericOf(unit) ?? unit).header;
    return (
      importedNames.has(name) || formals.includes(name) || this.declared(unit, name) !== undefined
    );
  }

  /** The declaration in the interface `unit` whose anchor is `name`, as that of a name is. */
  declared(unit: Unit, name: string): Declared | undefined {
    let table = this.#declarations.get(unit);
    if (table === undefined) {
      const all = this.partsOf(unit).flatMap((part) => part.declarations);
      this.#declarations.set(unit, (table = new Map(all.map((each) => [each.anchor, each]))));
    }
    const declaration = table.get(name);
    return declaration && { unit, declaration };
  }

  /** The declaration or member of `unit` whose name stands at `offset` in the source of its body. */
  declaredAt(unit: Unit, offset: number): Entity | undefined {
    let table = this.#byOffset.get(unit);
    if (table === undefined) {
      const entities = new Map<number, Entity>();
      for (const declaration of this.partsOf(unit).flatMap((part) => part.declarations)) {
        entities.set(declaration.offset, { unit, declaration });
        for (const member of declaration.members)
          entities.set(member.offset, { unit, declaration, member });
      }
      this.#byOffset.set(unit, (table = entities));
    }
    return table.get(offset);
  }

  /** As much of `path`, written in `unit`, as names something in the catalog. */
  resolve(unit: Unit, path: Path): Resolved | undefined {
    const first = this.#lookUp(unit, path[0]!);
    return first && this.select(first, path);
  }

  /** As much of `path` as can be followed from `entity`, which its first part names. */
  select(entity: Entity, path: Path): Resolved {
    let length = 1;
    for (; length < path.length && entity.member === undefined; length++) {
      const { unit, declaration } = entity;
      const name = path[length]!;
      const next = declaration
        ? this.memberOf({ unit, declaration }, name)
        : this.declared(unit, name);
      if (next === undefined) break;
      entity = next;
    }
    return { entity, length };
  }

  /** The field, method or element `name` of a type, declared or inherited. */
  memberOf(type: Declared, name: string): Entity | undefined {
    for (const owner of [type, ...this.ancestorsOf(type).flatMap((each) => each.declared ?? [])]) {
      const member = this.#membersByName(owner.declaration).get(name);
      if (member !== undefined) return { ...owner, member };
    }
    return undefined;
  }

  /** The declaration that the whole of `path`, written in `unit`, names. */
  declarationAt(unit: Unit, path: Path): Declared | undefined {
    const first = path.length <= 2 ? this.#lookUp(unit, path[0]!) : undefined;
    if (first?.declaration === undefined)
      return first && path[1] ? this.declared(first.unit, path[1]) : undefined;
    return path.length === 1 ? { unit: first.unit, declaration: first.declaration } : undefined;
  }

  /** The types that `type` extends or renames, nearest first. */
  ancestorsOf(type: Declared): Ancestor[] {
    const ancestors: Ancestor[] = [];
    const seen = new Set([targetOf(type)]);
    for (
      let at: Declared | undefined = type;
      at?.declaration.base && ancestors.length < mostAncestors;
    ) {
      // An interface may reveal more of its own opaque type than it declares.
      const revealed = this.declared(at.unit, `reveal-${at.declaration.name}`)?.declaration.base;
      const { path, isAlias } = revealed ?? at.declaration.base;
      const declared: Declared | undefined = this.declarationAt(at.unit, path);
      if (declared && seen.has(targetOf(declared))) break;
      if (declared) seen.add(targetOf(declared));
      ancestors.push({ path: this.instantiate(at.unit, path), isAlias, declared });
      at = declared;
    }
    return ancestors;
  }

  #lookUp(unit: Unit, name: string): Entity | undefined {
    const own = this.declared(unit, name);
    if (own !== undefined) return own;
    const { importedNames, formals } = (this.genericOf(unit) ?? unit).header;
    const imported = formals.includes(name) ? [name] : importedNames.get(name);
    if (imported === undefined) {
      if (isInterface(unit.header)) return undefined;
      return this.exportedBy(unit).flatMap((exported) => this.declared(exported, name) ?? [])[0];
    }
    if (unit.header.formals.includes(imported[0]!)) return undefined;
    const [source, member] = this.instantiate(unit, imported);
    const found = this.catalog.find("interface", source!, unit);
    return found && (member === undefined ? { unit: found } : this.declared(found, member));
  }

  #membersByName(declaration: DeclarationDraft): ReadonlyMap<string, MemberDraft> {
    let table = this.#members.get(declaration);
    if (table === undefined) {
      const members = declaration.members.filter(
        ({ kind }) => kind !== "parameter" && kind !== "override",
      );
      this.#members.set(declaration, (table = new Map(members.map((each) => [each.name, each]))));
    }
    return table;
  }
}
