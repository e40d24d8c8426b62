// What the text formats show of a part, besides its signatures and comments.
import { groupBy } from "../groupBy.ts";
import type { DeclarationDoc, MemberDoc, Named, Part, Reference, Supertype } from "./model.ts";

/** What is worth saying of a type beyond its declaration. */
export interface Family {
  /** Its supertypes, unless the declaration shows them all. */
  readonly supertypes: readonly Supertype[];
  /** Those whose fields or methods are not in sight. */
  readonly inherited: readonly Supertype[];
  /** Its subtypes that are not in sight. */
  readonly subtypes: readonly Reference[];
}

/**
 * The family of each declaration in `part`, which is in the unit `id`. In the usual `T <: Public;
 * Public = Private OBJECT ...`, the supertypes are told once, for `T`.
 */
export function familiesOf(part: Part, id: string): Family[] {
  const inSight = new Set<string | undefined>(
    part.declarations.map(({ anchor }) => `${id}#${anchor}`),
  );
  const told = new Set(
    part.declarations.flatMap(({ supertypes }) => supertypes.map(({ target }) => target)),
  );
  return part.declarations.map(({ anchor, supertypes, subtypes }) => {
    const line = told.has(`${id}#${anchor}`) ? [] : supertypes;
    const away = line.filter(({ target }) => !inSight.has(target));
    return {
      supertypes: away.filter(({ name }) => name !== "ROOT").length > 1 ? line : [],
      inherited: away.filter(({ fields, methods }) => fields.length + methods.length > 0),
      // The one subtype of a `Public` is the type that it is there for.
      subtypes:
        anchor.endsWith("Public") && subtypes.length === 1
          ? []
          : subtypes.filter(({ target }) => !inSight.has(target)),
    };
  });
}

/** `items` in runs that share a signature, as the names of `VAR a, b: T` do. */
export function bySignature<Item extends Named>(items: readonly Item[]): Item[][] {
  return [
    ...groupBy(items, ({ signature, anchor }) => signature.defines[0]?.target ?? anchor).values(),
  ];
}

/** The members of `declaration` that have comments of their own. */
export function commentedMembers(declaration: DeclarationDoc): MemberDoc[][] {
  return bySignature(declaration.members.filter(({ doc }) => doc.length > 0));
}
