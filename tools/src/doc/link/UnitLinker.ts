import { addLinks, type Block, type Link } from "@m3ts/syntax/doc";
import { builtinDirectory } from "../../catalog/gather.ts";
import type { Path } from "../../catalog/Header.ts";
import { compare } from "../../catalog/Names.ts";
import type { Findings } from "../check/Findings.ts";
import type { DeclarationDraft, Signature, Use } from "../extract/Draft.ts";
import { summaryOf } from "../extract/extract.ts";
import type {
  Badge,
  Code,
  DeclarationDoc,
  Part,
  Reference,
  Site,
  Supertype,
  UnitDoc,
} from "../model.ts";
import { mentionsIn } from "./mentions.ts";
import type { Relations } from "./Relations.ts";
import { type Declared, type Entity, type Scopes, targetOf, type Unit } from "./Scopes.ts";

/** The parts of a path from `first` up to `end`, and what they name. */
interface Stretch {
  readonly first: number;
  readonly end: number;
  readonly entity: Entity;
}

/** Makes the documentation of one unit from its draft. The checker's answers come before `Scopes`'s. */
export class UnitLinker {
  readonly #unit: Unit;
  readonly #scopes: Scopes;
  readonly #relations: Relations;
  readonly #findings: Findings | undefined;
  readonly #generic: Unit | undefined;
  /** The members that a comment can name without their type: of each name, the latest declared. */
  readonly #members = new Map<string, Entity>();
  readonly #codes = new Map<Signature, Code>();

  constructor(unit: Unit, scopes: Scopes, relations: Relations, findings: Findings | undefined) {
    this.#unit = unit;
    this.#scopes = scopes;
    this.#relations = relations;
    this.#findings = findings;
    this.#generic = scopes.genericOf(unit);
  }

  link(): UnitDoc {
    const unit = this.#unit;
    const { header, data } = unit;
    const { catalog } = this.#scopes;
    const generic = this.#generic;
    const ids = (units: readonly Unit[]): string[] => units.map(({ id }) => id);
    const named = (name: string): Reference =>
      reference(name, catalog.find("interface", name, unit)?.id);
    const parts = this.#scopes.partsOf(unit);

    for (const part of parts.toReversed()) this.#meet(part.declarations);
    const overview = this.#comment(
      data.overview.length > 0 || !generic ? data.overview : generic.data.overview,
      [],
    );
    const body = parts.map(({ declarations, doc }): Part => {
      this.#meet(declarations);
      return {
        declarations: declarations.map((each) => this.#declaration(each)),
        doc: this.#comment(doc, declarations),
      };
    });
    const headingLinks = data.heading.uses.flatMap(({ start, path: [name = ""] }, i) => {
      const target = i === 0 ? generic?.id : named(name).target;
      return target === undefined ? [] : { start, end: start + name.length, target };
    });
    const { instanceOf } = header;

    return {
      id: unit.id,
      kind: header.kind,
      name: header.name,
      path: unit.path,
      generated: unit.unit?.generated ?? false,
      heading: { text: data.heading.text, links: headingLinks, defines: [] },
      badges: this.#badges(data.badges),
      summary:
        summaryOf(data.overview) ||
        (instanceOf
          ? `An instance of ${instanceOf.generic} for ${instanceOf.actuals.join(", ")}.`
          : ""),
      overview,
      body,
      notices: data.notices,
      indexTerms: data.indexTerms,
      imports: header.imports.map(named),
      exports: header.exports.map(named),
      ...(instanceOf && { generic: reference(instanceOf.generic, generic?.id) }),
      importedBy: ids(this.#relations.importedBy.get(unit)),
      implementedBy: ids(this.#relations.implementedBy.get(unit)),
      instances: ids(this.#relations.instances.get(unit)),
    };
  }

  /** That the built-in library is bound to JavaScript is no concern of its callers. */
  #badges(all: readonly Badge[]): readonly Badge[] {
    return this.#unit.directory === builtinDirectory
      ? all.filter(({ kind }) => kind !== "EXTERNAL")
      : all;
  }

  #meet(declarations: readonly DeclarationDraft[]): void {
    for (const declaration of declarations.toReversed()) {
      for (const member of declaration.members) {
        if (member.kind === "parameter") continue;
        this.#members.set(member.name, { unit: this.#unit, declaration, member });
      }
    }
  }

  #comment(
    blocks: readonly Block[],
    own: readonly DeclarationDraft[],
    locals: readonly string[] = [],
  ): readonly Block[] {
    if (blocks.length === 0) return blocks;
    const topic = { own, locals, members: this.#members };
    return addLinks(blocks, mentionsIn(this.#scopes, this.#unit, topic));
  }

  #declaration(declaration: DeclarationDraft): DeclarationDoc {
    const { kind, name, anchor, line, badges, summary, signature, members } = declaration;
    const declared = { unit: this.#unit, declaration };
    const { type, named, value } = this.#findings?.inferences.get(name) ?? {};
    const homes = this.#generic ? [this.#unit, this.#generic] : [this.#unit];
    const bodyIn = (module: Unit): Site[] => {
      const line = kind === "procedure" ? module.data.bodies.get(name) : undefined;
      return line === undefined ? [] : [{ unit: module.id, line }];
    };
    return {
      kind,
      name,
      anchor,
      line,
      signature: this.#code(signature),
      badges: this.#badges(badges),
      summary,
      members: members.map((member) => ({
        kind: member.kind,
        name: member.name,
        anchor: member.anchor,
        line: member.line,
        badges: member.badges,
        summary: member.summary,
        signature: this.#code(member.signature),
        doc: this.#comment(member.doc, [declaration], [member.name, ...member.parameters]),
      })),
      supertypes: this.#findings?.supertypes.get(declaration.offset) ?? this.#supertypes(declared),
      subtypes: this.#subtypes(declared),
      revelations: homes.flatMap((unit) =>
        this.#relations.revelations.get(targetOf({ unit, declaration })),
      ),
      implementations: homes
        .flatMap((unit) => this.#relations.implementedBy.get(unit))
        .flatMap(bodyIn),
      ...(type && { inferredType: named ? wholeLink(type.text, named) : this.#code(type) }),
      ...(value !== undefined && { value }),
    };
  }

  /** The supertypes of `type`, going by names alone. Where one has several names, the first stands for it. */
  #supertypes(type: Declared): Supertype[] {
    const supertypes: Supertype[] = [];
    if (type.declaration.base?.isAlias) return supertypes;
    for (const { path, isAlias, declared } of this.#scopes.ancestorsOf(type)) {
      const named = isAlias
        ? supertypes.pop()
        : declared
          ? this.#reference(declared)
          : { name: path.join(".") };
      const members = (kind: "field" | "method"): Reference[] =>
        (declared?.declaration.members ?? [])
          .filter((member) => member.kind === kind)
          .map((member) => reference(member.name, targetOf({ ...declared!, member })));
      if (named)
        supertypes.push({ ...named, fields: members("field"), methods: members("method") });
    }
    return supertypes;
  }

  /** The subtypes of `type`. A `Public` that is only a step to its interface's `T` gives way to that. */
  #subtypes(type: Declared): Reference[] {
    const below = (each: Declared): readonly Declared[] =>
      this.#relations.subtypes.get(targetOf(each));
    const shown = below(type).map((subtype) => {
      for (
        let steps = 0;
        steps < 4 && /Public|Private|Prefix/.test(subtype.declaration.name);
        steps++
      ) {
        const next = below(subtype).filter(({ unit }) => unit === subtype.unit);
        if (next.length === 1) subtype = next[0]!;
      }
      return subtype;
    });
    return shown.map((subtype) => this.#reference(subtype)).sort((a, b) => compare(a.name, b.name));
  }

  #reference(declared: Declared): Reference {
    const { unit, declaration } = declared;
    const prefix = unit === this.#unit ? "" : `${unit.header.name}.`;
    return { name: prefix + declaration.name, target: targetOf(declared) };
  }

  /** The same as `#linked`, but once for all the names that share a signature. */
  #code(signature: Signature): Code {
    if (!this.#codes.has(signature)) this.#codes.set(signature, this.#linked(signature));
    return this.#codes.get(signature)!;
  }

  /** `signature` with its links; in an instance, with the actual interfaces for the formal ones. */
  #linked({ text, uses, defines }: Signature): Code {
    const links: Link[] = [];
    const moved: Link[] = [];
    let result = "";
    let copied = 0;
    const copyTo = (offset: number): void => {
      const shift = result.length - copied;
      for (let next; (next = defines[moved.length]) && next.start < offset;) {
        moved.push(
          shift === 0 ? next : { ...next, start: next.start + shift, end: next.end + shift },
        );
      }
      result += text.slice(copied, offset);
    };
    for (const use of uses) {
      const { start, path } = use;
      copyTo(start);
      const shown: Path = this.#scopes.instantiate(this.#unit, path);
      const after = (parts: number): number =>
        result.length + shown.slice(0, parts).join(".").length;
      for (const { first, end, entity } of this.#meanings(use)) {
        links.push({
          start: after(first) + Number(first > 0),
          end: after(end),
          target: targetOf(entity),
        });
      }
      result += shown[0]!;
      copied = start + path[0]!.length;
    }
    copyTo(text.length);
    return { text: this.#generic ? result : text, links, defines: moved };
  }

  /** What `use` names. `I.Color.Red` is one name, but `Origin.x` is a constant and then a field. */
  #meanings({ path, offsets = [] }: Use): Stretch[] {
    const bindings = this.#findings?.bindings;
    if (
      bindings === undefined ||
      offsets.length === 0 ||
      !offsets.every((at) => bindings.has(at))
    ) {
      const resolved = this.#scopes.resolve(this.#unit, path);
      return resolved ? [{ first: 0, end: resolved.length, entity: resolved.entity }] : [];
    }
    const stretches: Stretch[] = [];
    offsets.forEach((offset, i) => {
      const entity = bindings.get(offset);
      if (entity === undefined) return;
      const last = stretches.at(-1);
      const first = last?.end === i && qualifies(last.entity) ? stretches.pop()!.first : i;
      stretches.push({ first, end: i + 1, entity });
    });
    return stretches;
  }
}

/** Whether `entity` is an interface or a type. */
function qualifies({ declaration, member }: Entity): boolean {
  return member === undefined && (declaration === undefined || declaration.kind === "type");
}

function wholeLink(text: string, entity: Entity): Code {
  return { text, links: [{ start: 0, end: text.length, target: targetOf(entity) }], defines: [] };
}

function reference(name: string, target: string | undefined): Reference {
  return target === undefined ? { name } : { name, target };
}
