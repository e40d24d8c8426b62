import { type Block, type Inline, type ListItem, toMarkdown } from "@m3ts/syntax/doc";
import { isInterface } from "../catalog/Header.ts";
import { count } from "../count.ts";
import { Atlas, type Placed, relativeUrl } from "./Atlas.ts";
import { bySignature, commentedMembers, familiesOf } from "./facts.ts";
import type {
  Badge,
  Code,
  Documentation,
  Named,
  PackageDoc,
  Part,
  Reference,
  UnitDoc,
} from "./model.ts";

/** A Markdown file for each interface, each package and the whole. */
export function markdownPages(
  documentation: Documentation,
  title: string,
): Map<string, () => string> {
  const atlas = new Atlas(documentation, "md");
  const files = new Map<string, () => string>();
  /** Pages are made as markup, so that `toMarkdown` alone decides how text is escaped. */
  const add = (path: string, heading: string, content: () => (Block | Named[])[]): void => {
    const href = (target: string): string =>
      relativeUrl(path, target.endsWith(".md") ? target : atlas.page(target));
    const write = (piece: Block | Named[]): string =>
      Array.isArray(piece)
        ? piece.map(({ anchor }) => `<a id="${anchor}"></a>`).join("")
        : toMarkdown([piece], { href });
    const top = toMarkdown([section(heading)], { headingLevel: 1 });
    files.set(path, () => `${[top, ...content().map(write)].filter(Boolean).join("\n\n")}\n`);
  };

  add(atlas.index(), title, () => [
    list(documentation.packages.map((pkg) => packageEntry(atlas, pkg))),
  ]);
  for (const pkg of documentation.packages) {
    const interfaces = pkg.units.filter(isInterface);
    add(atlas.index(pkg), pkg.name, () => [
      list(
        interfaces.map((unit) => [
          name({ name: unit.name, target: unit.id }),
          text(unit.summary && `: ${unit.summary}`),
        ]),
      ),
    ]);
    for (const unit of interfaces)
      add(atlas.page(unit.id), unit.name, () => interfacePage(atlas, atlas.get(unit.id)));
  }
  return files;
}

function packageEntry(atlas: Atlas, pkg: PackageDoc): Inline[] {
  const interfaces = count(pkg.units.filter(isInterface).length, "interface");
  return [name({ name: pkg.id, target: atlas.index(pkg) }), text(`: ${interfaces}`)];
}

/** The blocks of a page, and among them, the things whose anchors go there. */
function interfacePage(atlas: Atlas, { unit, package: pkg }: Placed): (Block | Named[])[] {
  const hasSections = [unit.overview.slice(-1), unit.body[0]?.doc ?? []]
    .flat()
    .some(({ kind }) => kind === "heading");
  const related = facts([
    ["Package", [name({ name: pkg.id, target: atlas.index(pkg) })]],
    ["Generic", unit.generic ? [name(unit.generic)] : []],
    ["Imports", unit.imports.map(name)],
    ["Implemented by", unit.implementedBy.map((id) => unitName(atlas, id))],
    ["Instances", unit.instances.map((id) => unitName(atlas, id))],
    ["Imported by", unit.importedBy.map((id) => unitName(atlas, id))],
  ]);
  return [
    display([unit.heading]),
    ...facts([["Pragmas", badges(unit.badges)]]),
    ...unit.overview,
    ...(unit.body.length > 0 && !hasSections ? [section("Declarations")] : []),
    ...unit.body.flatMap<Block | Named[]>((part) =>
      part.declarations.length > 0 ? declarations(atlas, part, unit) : part.doc,
    ),
    section("Related units"),
    ...related,
  ];
}

function declarations(atlas: Atlas, part: Part, unit: UnitDoc): (Block | Named[])[] {
  const families = familiesOf(part, unit.id);
  const known = part.declarations.flatMap((declaration, i) => {
    const { supertypes, inherited, subtypes } = families[i]!;
    const { inferredType, value, revelations } = declaration;
    const of = part.declarations.length > 1 ? ` of ${declaration.name}` : "";
    return [
      [`Pragmas${of}`, badges(declaration.badges)],
      [`Type${of}`, inferredType ? [code(inferredType.text)] : []],
      [`Value${of}`, value === undefined ? [] : [code(value)]],
      [`Supertypes${of}`, supertypes.map(name)],
      ...inherited.map(
        (type) => [`From ${type.name}`, [...type.fields, ...type.methods].map(name)] as const,
      ),
      [`Subtypes${of}`, subtypes.map(name)],
      [`Revelations${of}`, revelations.map((site) => unitName(atlas, site.unit, site.anchor))],
    ] as const;
  });
  const members = part.declarations.flatMap(commentedMembers).map(([member]): ListItem => ({
    term: [code(member!.signature.text.replace(/\s+/g, " "))],
    content: member!.doc,
  }));
  const names = part.declarations.map((declaration) => declaration.name);
  return [
    part.declarations.flatMap((declaration) => [
      declaration,
      ...declaration.members.filter(({ kind }) => kind !== "parameter"),
    ]),
    {
      kind: "heading",
      level: 2,
      content: [text(names.length > 5 ? `${names[0]} … ${names.at(-1)}` : names.join(", "))],
    },
    display(bySignature(part.declarations).map(([first]) => first!.signature)),
    ...part.doc,
    { kind: "list", ordered: false, items: members },
    ...facts(known),
  ];
}

/** A line for each row that has something to say. */
function facts(rows: readonly (readonly [string, readonly Inline[]])[]): Block[] {
  return rows
    .filter(([, values]) => values.length > 0)
    .map(([term, values]) => ({
      kind: "paragraph",
      content: [
        { kind: "strong", content: [text(`${term}:`)] },
        ...values.flatMap((value, i) => [text(i === 0 ? " " : ", "), value]),
      ],
    }));
}

function unitName(atlas: Atlas, id: string, anchor?: string): Inline {
  if (!isInterface(atlas.get(id).unit)) return code(atlas.label(id));
  return name({ name: atlas.label(id), target: anchor === undefined ? id : `${id}#${anchor}` });
}

function name({ name, target }: Reference): Inline {
  return {
    kind: "code",
    text: name,
    links: target === undefined ? [] : [{ start: 0, end: name.length, target }],
  };
}

function badges(all: readonly Badge[]): Inline[] {
  return all.map((badge) => code(badge.text));
}

function list(entries: readonly Inline[][]): Block {
  return {
    kind: "list",
    ordered: false,
    items: entries.map((content) => ({ content: [{ kind: "paragraph", content }] })),
  };
}

function display(signatures: readonly Code[]): Block {
  return {
    kind: "display",
    content: [code(signatures.map((signature) => signature.text).join("\n"))],
  };
}

function section(title: string): Block {
  return { kind: "heading", level: 1, content: [text(title)] };
}

function code(text: string): Inline {
  return { kind: "code", text };
}

function text(text: string): Inline {
  return { kind: "text", text };
}
