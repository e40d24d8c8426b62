import { type Block, plainText } from "@m3ts/syntax/doc";
import { count } from "../../count.ts";
import { groupBy } from "../../groupBy.ts";
import { isInterface } from "../../catalog/Header.ts";
import { kindNames, type Placed } from "../Atlas.ts";
import type { DeclarationDoc, UnitDoc } from "../model.ts";
import { Names, slug } from "../../catalog/Names.ts";
import { highlighted } from "./code.ts";
import { badges, declarations, definitions } from "./declarations.ts";
import { type Content, h, type Html, separated } from "./Html.ts";
import type { Page } from "./Page.ts";
import { inlines, prose } from "./prose.ts";

const abbreviations: Readonly<Record<DeclarationDoc["kind"], string>> = {
  constant: "const",
  type: "type",
  variable: "var",
  exception: "exc",
  procedure: "proc",
  revelation: "rev",
};

/** The page of an interface. It keeps the author's order, which is that of a manual. */
export function interfacePage(page: Page, { unit, package: pkg }: Placed): string {
  const outline: Html[] = [];
  const anchors = new Names();
  const hasSections = [unit.overview, ...unit.body.map((part) => part.doc)].some((blocks) =>
    blocks.some((block) => block.kind === "heading" && block.level === 1),
  );

  const heading = (title: string, content: Content, isMinor: boolean): Html => {
    // No Modula-3 name has a dash, so no declaration has this anchor.
    const id = anchors.claim(`section-${slug(title.toLowerCase())}`);
    const tag = isMinor ? "h3" : "h2";
    outline.push(h`<a class="section${isMinor && " minor"}" href="#${id}">${title}</a>\n`);
    return h`<${tag} id="${id}"><a href="#${id}">${content}</a></${tag}>\n`;
  };
  const text = (blocks: readonly Block[]): Content =>
    blocks.map((block) =>
      block.kind === "heading"
        ? heading(
            plainText(block.content),
            inlines(page, block.content),
            hasSections && block.level > 1,
          )
        : prose(page, [block]),
    );

  const overview = text(unit.overview);
  const body = unit.body.map((part) => {
    if (part.declarations.length === 0) return text(part.doc);
    for (const { kind, anchor, name } of part.declarations) {
      outline.push(
        h`<a class="name" data-kind="${abbreviations[kind]}" href="#${anchor}">${name}</a>\n`,
      );
    }
    return declarations(page, part, unit);
  });
  const related = relations(page, unit);

  return page.render({
    title: `${unit.name} – ${pkg.name}`,
    description: unit.summary,
    package: pkg,
    outline,
    main: [
      head(page, unit),
      overview,
      body,
      related && [heading("Related units", "Related units", false), related],
      unit.notices.length > 0 &&
        h`<details class="notices"><summary>Copyright and history</summary><pre>${unit.notices.join("\n\n")}</pre></details>`,
    ],
  });
}

function head(page: Page, unit: UnitDoc): Html {
  const { text, links } = unit.heading;
  const isPlain = unit.kind === "interface" && unit.generic === undefined;
  return h`<p class="eyebrow">${kindNames[unit.kind]}</p>
<h1>${unit.name}</h1>
<p class="byline">${page.source(unit.id, unit.path) ?? unit.path}${unit.generated && " · made by the m3makefile"} ${badges(unit.badges)}</p>
${!isPlain && h`<div class="signatures"><div class="declaration"><pre><code>${highlighted(page, text, links)}</code></pre></div></div>\n`}`;
}

function relations(page: Page, unit: UnitDoc): Html | undefined {
  const namesakes = page.web.atlas.namesakes(unit).map((other) => other.unit.id);
  return definitions("relations", [
    [
      "Imports",
      separated(
        unit.imports.map((name) => page.reference(name)),
        ", ",
      ),
    ],
    ["Implemented by", byPackage(page, unit, unit.implementedBy)],
    ["Instances", byPackage(page, unit, unit.instances)],
    ["Imported by", byPackage(page, unit, unit.importedBy)],
    ["Same name", byPackage(page, unit, namesakes)],
  ]);
}

/** The units `ids`, a package to a line, and folded away if they are many. */
function byPackage(page: Page, from: UnitDoc, ids: readonly string[]): Html[] {
  const { atlas } = page.web;
  const groups = groupBy(ids, (id) => atlas.get(id).package);
  const lines = [...groups].map(([pkg, members]) => {
    const ordered = members.toSorted(
      (a, b) => Number(isInterface(atlas.get(b).unit)) - Number(isInterface(atlas.get(a).unit)),
    );
    const units = separated(
      ordered.map((id) => page.site({ unit: id })),
      ", ",
    );
    const isHome = groups.size === 1 && pkg === atlas.get(from.id).package;
    return h`<div>${!isHome && h`<small>${pkg.id}:</small> `}${units}</div>\n`;
  });
  if (ids.length <= 24 && groups.size <= 8) return lines;
  const summary = `${count(ids.length, "unit")} in ${count(groups.size, "package")}`;
  return [h`<details><summary>${summary}</summary>\n${lines}</details>`];
}
