import { count } from "../../count.ts";
import { groupBy } from "../../groupBy.ts";
import { isInterface } from "../../catalog/Header.ts";
import { kindNames } from "../Atlas.ts";
import type { PackageDoc, UnitDoc } from "../model.ts";
import { Names, slug } from "../../catalog/Names.ts";
import { badges } from "./declarations.ts";
import { h, type Html, separated } from "./Html.ts";
import type { Layout, Page } from "./Page.ts";

/** Up to this many packages, the front page describes their interfaces; past it, only names them. */
const fewPackages = 12;
/** Of a package with more interfaces than this, the front page has only those imported most. */
const fewInterfaces = 20;

/** A heading, what stands under it, and the file that it links to. */
type Section = readonly [heading: string, content: Html, path?: string];

/** The front page. */
export function homePage(page: Page): string {
  const { atlas, title } = page.web;
  const { packages } = atlas.documentation;
  if (packages.length === 1) return packagePage(page, packages[0]!, title);
  const units = packages.flatMap((pkg) => pkg.units);

  const top = (pkg: PackageDoc): string => /^([^/]*)\//.exec(pkg.folder)?.[1] ?? "Packages";
  const sections: Section[] =
    packages.length > fewPackages
      ? sorted(groupBy(packages, top)).map(([folder, members]) => [
          folder,
          packageList(page, members),
        ])
      : packages.toSorted(byInterest).map((pkg) => [pkg.id, contents(page, pkg), atlas.index(pkg)]);
  const head = h`<p class="eyebrow">Modula-3 reference</p>
<h1>${title}</h1>
<p class="byline">${count(packages.length, "package")} · ${census(units)}</p>\n`;
  return page.render({ title, ...layOut(page, head, sections) });
}

/** The index of one package. */
export function packagePage(page: Page, pkg: PackageDoc, heading: string = pkg.name): string {
  const { atlas } = page.web;
  const interfaces = pkg.units.filter((unit) => isInterface(unit) && !unit.generated);
  const generated = pkg.units.filter((unit) => unit.generated);
  const modules = pkg.units.filter((unit) => !isInterface(unit));
  const folders = groupBy(
    interfaces,
    (unit) => /^(?:src\/)?(?:([^/]*)\/)?/.exec(unit.path)![1] ?? "",
  );
  // Folders make good sections only where they are topics, each with several interfaces.
  const isSplit = folders.size > 1 && interfaces.length > Math.max(30, 3 * folders.size);
  const sections = (isSplit ? sorted(folders) : [["", interfaces] as const])
    .filter(([, units]) => units.length > 0)
    .map(([folder, units]): Section => [folder || "Interfaces", interfaceList(page, units)]);
  if (generated.length > 0)
    sections.push(["Made by the m3makefile", interfaceList(page, generated)]);
  if (modules.length > 0) sections.push(["Modules", moduleList(page, modules)]);

  const related = (ids: readonly string[]): Html[] =>
    [...new Set(ids.map((id) => atlas.get(id).package))]
      .filter((other) => other !== pkg)
      .sort((a, b) => a.id.localeCompare(b.id, "en"))
      .map((other) => page.link(atlas.index(other), other.id));
  const imports = related(pkg.units.flatMap((unit) => unit.imports.flatMap((i) => i.target ?? [])));
  const users = related(pkg.units.flatMap((unit) => unit.importedBy));
  for (const [heading, links] of [
    ["Imports", imports],
    ["Imported by", users],
  ] as const) {
    if (links.length > 0)
      sections.push([heading, h`<p class="names">${separated(links, ", ")}</p>`]);
  }

  const head = h`<p class="eyebrow">Package</p>
<h1>${heading}</h1>
<p class="byline">${pkg.folder.includes("/") && `${pkg.folder} · `}${census(pkg.units)}</p>\n`;
  const title = heading === page.web.title ? heading : `${heading} – ${page.web.title}`;
  return page.render({ title, package: pkg, ...layOut(page, head, sections) });
}

function layOut(
  page: Page,
  head: Html,
  sections: readonly Section[],
): Pick<Layout, "outline" | "main"> {
  const anchors = new Names();
  const outline: Html[] = [];
  const body = sections.map(([heading, content, path]) => {
    const id = anchors.claim(`section-${slug(heading)}`);
    outline.push(h`<a href="#${id}">${heading}</a>\n`);
    return h`<h2 id="${id}">${path ? page.link(path, heading) : heading}</h2>\n${content}\n`;
  });
  return { outline, main: [head, body] };
}

function sorted<Value>(groups: ReadonlyMap<string, Value>): [string, Value][] {
  return [...groups].sort(([a], [b]) => a.localeCompare(b, "en"));
}

function census(units: readonly UnitDoc[]): string {
  const interfaces = units.filter(isInterface).length;
  return `${count(interfaces, "interface")} · ${count(units.length - interfaces, "module")}`;
}

/** Packages with something to read come first, but for the standard library. */
function byInterest(a: PackageDoc, b: PackageDoc): number {
  const rank = (pkg: PackageDoc): number =>
    pkg.id === "stdlib" ? 2 : Number(!pkg.units.some(isInterface));
  return rank(a) - rank(b);
}

function contents(page: Page, pkg: PackageDoc): Html {
  const ranked = byUse(pkg);
  if (ranked.length === 0) return moduleList(page, pkg.units);
  const shown = new Set(ranked.slice(0, fewInterfaces));
  const all = page.link(page.web.atlas.index(pkg), `All ${count(ranked.length, "interface")}`);
  const list = interfaceList(
    page,
    pkg.units.filter((unit) => shown.has(unit)),
  );
  return h`${list}${ranked.length > shown.size && h`<p>${all}</p>`}`;
}

/** The interfaces of `pkg`, those that are imported most first. */
function byUse({ units }: PackageDoc): UnitDoc[] {
  return units.filter(isInterface).sort((a, b) => b.importedBy.length - a.importedBy.length);
}

function interfaceList(page: Page, units: readonly UnitDoc[]): Html {
  const entries = units.map((unit) => {
    const label = page.web.atlas.label(unit.id);
    const notes = [
      unit.kind === "genericInterface" && h` <small>${kindNames[unit.kind]}</small>`,
      label.includes("/") && h` <small>${label.slice(0, label.lastIndexOf("/"))}</small>`,
    ];
    return h`<dt>${page.linkTo(unit.id, unit.name)}</dt><dd>${unit.summary}${notes} ${badges(unit.badges)}</dd>\n`;
  });
  return h`<dl class="index">\n${entries}</dl>`;
}

function moduleList(page: Page, units: readonly UnitDoc[]): Html {
  const labels = units.map(({ id }) => {
    const label = page.web.atlas.label(id);
    return page.source(id, label) ?? label;
  });
  return h`<p class="names">${separated(labels, ", ")}</p>`;
}

/** Packages, each with the interfaces that are imported most, which tell what it is for. */
function packageList(page: Page, packages: readonly PackageDoc[]): Html {
  const entries = packages.map((pkg) => {
    const ranked = byUse(pkg);
    const best = [...groupBy(ranked, (unit) => unit.name).values()].slice(0, 4);
    const names = best.map(([unit]) => h`<code>${page.linkTo(unit!.id, unit!.name)}</code>`);
    const rest = ranked.length - best.length;
    const note =
      ranked.length === 0 ? count(pkg.units.length, "module") : rest > 0 && ` and ${rest} more`;
    const name = page.link(page.web.atlas.index(pkg), pkg.id);
    return h`<dt>${name}</dt><dd>${separated(names, ", ")}<small>${note}</small></dd>\n`;
  });
  return h`<dl class="index">\n${entries}</dl>`;
}
