import { script, style } from "../../generated/site.ts";
import { groupBy } from "../../groupBy.ts";
import { isInterface } from "../../catalog/Header.ts";
import { Atlas } from "../Atlas.ts";
import type { Documentation, Site } from "../model.ts";
import { homePage, packagePage } from "./indexPages.ts";
import { interfacePage } from "./interfacePage.ts";
import { listingPage } from "./listingPage.ts";
import { Page, type Web } from "./Page.ts";
import { searchIndex } from "./searchIndex.ts";

/** The files of a static site. */
export function htmlPages(
  documentation: Documentation,
  settings: Omit<Web, "atlas">,
): Map<string, () => string> {
  const atlas = new Atlas(documentation, "html");
  const web = { ...settings, atlas };
  const files = new Map([
    ["style.css", () => style],
    ["script.js", () => script],
    ["search-index.js", () => searchIndex(atlas)],
  ]);
  const add = (path: string, render: (page: Page) => string): void => {
    files.set(path, () => render(new Page(web, path)));
  };
  const sites = groupBy(linkedSites(documentation), (site) => site.unit);

  add(atlas.index(), homePage);
  for (const pkg of documentation.packages) {
    add(atlas.index(pkg), (page) => packagePage(page, pkg));
    for (const unit of pkg.units) {
      const placed = atlas.get(unit.id);
      if (isInterface(unit)) add(atlas.page(unit.id), (page) => interfacePage(page, placed));
      if (!web.sources.has(unit.id)) continue;
      add(atlas.listing(unit.id), (page) =>
        listingPage(page, placed, new Set(sites.get(unit.id)?.map((site) => site.line))),
      );
    }
  }
  return files;
}

/** Every line of source that a page links to. */
function* linkedSites({ packages }: Documentation): Generator<Site> {
  for (const unit of packages.flatMap((pkg) => pkg.units)) {
    for (const declaration of unit.body.flatMap((part) => part.declarations)) {
      yield { unit: unit.generic?.target ?? unit.id, line: declaration.line };
      yield* declaration.revelations;
      yield* declaration.implementations;
    }
  }
}
