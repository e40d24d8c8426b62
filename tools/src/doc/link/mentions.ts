// Which names in a comment are links. A comment is not checked by any compiler, and speaks of local
// things freely, so a name that the interface does not import must earn its link.
import type { Link } from "@m3ts/syntax/doc";
import { sees } from "../../catalog/Catalog.ts";
import type { Path } from "../../catalog/Header.ts";
import type { DeclarationDraft } from "../extract/Draft.ts";
import { type Entity, type Resolved, type Scopes, targetOf, type Unit } from "./Scopes.ts";

/** What a comment is about. */
export interface Topic {
  /** The declarations that it stands under. */
  readonly own: readonly DeclarationDraft[];
  /** The names, besides their parameters, that mean something else there. */
  readonly locals: readonly string[];
  /** The members that it can name with no type, as in `v.init()`, by name. */
  readonly members: ReadonlyMap<string, Entity>;
}

const names = /"[^"\n]*"|(?<![\w.'])[A-Za-z]\w*(?:\.[A-Za-z]\w*)*/g;

/** A function that finds the links in a piece of code from a comment on `topic` in `unit`. */
export function mentionsIn(scopes: Scopes, unit: Unit, topic: Topic): (code: string) => Link[] {
  const own = new Set<DeclarationDraft | undefined>(topic.own);
  const isOwn = ({ declaration }: Entity): boolean => own.has(declaration);
  const locals = new Set(topic.locals);
  for (const { members } of topic.own) {
    if (members[0]?.kind === "parameter") for (const { name } of members) locals.add(name);
  }

  /** The declaration of `name`, if exactly one of the imported interfaces has one. */
  function inImports(name: string): Resolved | undefined {
    const found = unit.header.imports.flatMap((each) => {
      const imported = scopes.catalog.find("interface", each, unit);
      return (imported && scopes.declared(imported, name)) ?? [];
    });
    return found.length === 1 ? { entity: found[0]!, length: 1 } : undefined;
  }

  /** An interface that is mentioned, but not imported, or something in it. */
  function elsewhere(path: Path, isWhole: boolean): Resolved | undefined {
    const name = path[0]!;
    const { catalog } = scopes;
    const isSelf = name === unit.header.name || name === unit.header.instanceOf?.generic;
    const found = isSelf
      ? unit
      : (catalog.find("interface", name, unit) ?? catalog.find("genericInterface", name, unit));
    if (found === undefined) return undefined;
    const resolved = scopes.select({ unit: found }, path);
    if (resolved.length > 1) return resolved;
    const isTelling = isWhole && name.length > 1 && !isSelf;
    return isTelling && (sees(unit, found) || /[a-z][A-Z]/.test(name)) ? resolved : undefined;
  }

  /** A name that the interface neither declares nor imports. `isWhole` if it is all of its code. */
  function guess(path: Path, isWhole: boolean): Resolved | undefined {
    const name = path[0]!;
    if (!/^[A-Z]/.test(name) || (isWhole && topic.members.has(name))) return undefined;
    return (
      elsewhere(path, isWhole) ??
      (isWhole && name.length > 3 && name !== unit.header.name ? inImports(name) : undefined)
    );
  }

  function link(path: Path, start: number, code: string): Link | undefined {
    const [first, second] = path as [string, string?];
    const end = (length: number): number => start + path.slice(0, length).join(".").length;
    if (!locals.has(first)) {
      const resolved = scopes.binds(unit, first)
        ? scopes.resolve(unit, path)
        : guess(path, first === code);
      if (resolved !== undefined) {
        const { entity, length } = resolved;
        // A link to the declaration that one is reading about leads nowhere.
        const isHere = entity.unit === unit && !entity.member && isOwn(entity);
        return isHere ? undefined : { start, end: end(length), target: targetOf(entity) };
      }
    }

    if (second !== undefined) {
      // The `init` of `v.init(n)`.
      const member = /^[a-z]/.test(first) ? topic.members.get(second) : undefined;
      return member && { start: end(1) + 1, end: end(2), target: targetOf(member) };
    }
    // A bare `init` or `init(n)`, where its type is under discussion.
    const member = topic.members.get(first);
    if (member === undefined || start > 0 || first.length < 3 || locals.has(first))
      return undefined;
    const isNear = topic.own.length === 0 || isOwn(member) || member.member!.kind === "element";
    const isAlone = /^(?: ?\(.*\))?$/.test(code.slice(first.length));
    return isNear && isAlone ? { start, end: end(1), target: targetOf(member) } : undefined;
  }

  return (code) =>
    [...code.matchAll(names)].flatMap(({ 0: name, index }) =>
      name.startsWith('"') ? [] : (link(name.split("."), index, code) ?? []),
    );
}
