// What the checker has worked out about an interface, in terms that keep no syntax tree alive.
import type { DefId } from "@m3ts/syntax";
import type { Signature } from "../extract/Draft.ts";
import type { Entity } from "../link/Scopes.ts";
import type { Supertype } from "../model.ts";

/** What documents `id`, if anything does. */
export type EntityOf = (id: DefId) => Entity | undefined;

/** What a declaration leaves implicit. */
export interface Inference {
  readonly type: Signature | undefined;
  /** The declaration of that type, if it has a name and is documented. */
  readonly named: Entity | undefined;
  readonly value: string | undefined;
}

/** The checker's answers for one interface. Where an error is in the way, there is none. */
export interface Findings {
  /** By the name of a constant or variable. */
  readonly inferences: ReadonlyMap<string, Inference>;
  /** What each identifier means, by its offset; `undefined` if that is not documented. */
  readonly bindings: ReadonlyMap<number, Entity | undefined>;
  /** By the offset of the name of a type or a revelation. */
  readonly supertypes: ReadonlyMap<number, readonly Supertype[]>;
}
