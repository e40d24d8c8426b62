import { isInterface } from "../../catalog/Header.ts";
import type { Site } from "../model.ts";
import { type Declared, type Scopes, targetOf, type Unit } from "./Scopes.ts";

/** A map from each key to any number of values. */
class Index<Key, Value> {
  readonly #values = new Map<Key, Value[]>();

  add(key: Key | undefined, value: Value): void {
    if (key === undefined) return;
    const values = this.#values.get(key);
    if (values === undefined) this.#values.set(key, [value]);
    else values.push(value);
  }

  get(key: Key): readonly Value[] {
    return this.#values.get(key) ?? [];
  }
}

/** What other units say of each unit and type: the links that no file shows by itself. */
export class Relations {
  readonly importedBy: Index<Unit, Unit> = new Index();
  readonly implementedBy: Index<Unit, Unit> = new Index();
  readonly instances: Index<Unit, Unit> = new Index();
  /** By the target of an opaque type. */
  readonly revelations: Index<string, Site> = new Index();
  /** By the target of a type. */
  readonly subtypes: Index<string, Declared> = new Index();

  constructor(scopes: Scopes) {
    const { catalog } = scopes;
    for (const unit of catalog.entries) {
      for (const name of unit.header.imports)
        this.importedBy.add(catalog.find("interface", name, unit), unit);
      for (const exported of scopes.exportedBy(unit)) this.implementedBy.add(exported, unit);
      if (isInterface(unit.header)) this.instances.add(scopes.genericOf(unit), unit);

      for (const { path, line, partial, anchor } of unit.data.revelations) {
        const type = scopes.declarationAt(unit, path);
        const site = {
          unit: unit.id,
          line,
          ...(anchor && { anchor }),
          ...(partial && { partial }),
        };
        this.revelations.add(type && targetOf(type), site);
      }
      for (const declaration of unit.data.parts.flatMap((part) => part.declarations)) {
        if (declaration.kind !== "type" || declaration.base?.isAlias !== false) continue;
        const parent = scopes.declarationAt(unit, declaration.base.path);
        this.subtypes.add(parent && targetOf(parent), { unit, declaration });
      }
    }
  }
}
