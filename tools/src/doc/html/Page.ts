import { isInterface } from "../../catalog/Header.ts";
import { type Atlas, relativeUrl } from "../Atlas.ts";
import type { PackageDoc, Reference, Site } from "../model.ts";
import { type Content, h, type Html, separated } from "./Html.ts";

/** What all the pages of a site share. */
export interface Web {
  readonly atlas: Atlas;
  readonly title: string;
  /** The text of each unit that has a listing, by its `id`. */
  readonly sources: ReadonlyMap<string, string>;
}

/** What differs from page to page. */
export interface Layout {
  readonly title: string;
  readonly description?: string;
  /** The package that the page belongs to. */
  readonly package?: PackageDoc;
  readonly outline?: readonly Html[];
  readonly wide?: boolean;
  readonly main: Content;
}

/** Should text ever get past the escaping, it still could not run or load anything. */
const policy = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; img-src data:";

/** One file of a site: it knows the way from itself to everything else. */
export class Page {
  readonly web: Web;
  readonly #path: string;

  constructor(web: Web, path: string) {
    this.web = web;
    this.#path = path;
  }

  /** A link to the file `path`. */
  link(path: string, content: Content): Html {
    return h`<a href="${relativeUrl(this.#path, path)}">${content}</a>`;
  }

  /** A link to the documentation of `target`. */
  linkTo(target: string, content: Content): Html {
    return this.link(this.web.atlas.page(target), content);
  }

  /** A name, linked if what it names is documented. */
  reference({ name, target }: Reference): Html {
    return h`<code>${target === undefined ? name : this.linkTo(target, name)}</code>`;
  }

  /** A link to the listing of the unit `id`, if there is one. */
  source(id: string, content: Content, line?: number): Html | undefined {
    const { sources, atlas } = this.web;
    return sources.has(id) ? this.link(atlas.listing(id, line), content) : undefined;
  }

  /** The name of a unit, linked to the best page there is for a place in it. */
  site({ unit: id, line, anchor }: Pick<Site, "unit"> & Partial<Site>): Html {
    const { atlas } = this.web;
    const label = atlas.label(id);
    if (!isInterface(atlas.get(id).unit)) {
      return h`<code>${this.source(id, label, line) ?? label}</code>`;
    }
    const target = anchor === undefined ? id : `${id}#${anchor}`;
    return this.reference({ name: label.replace(/\.i3$/, ""), target });
  }

  /** The whole file. */
  render({ title, description, package: pkg, outline = [], wide, main }: Layout): string {
    const { atlas } = this.web;
    const asset = (name: string): string => relativeUrl(this.#path, name);
    const trail = [this.link(atlas.index(), this.web.title)];
    if (pkg !== undefined && atlas.documentation.packages.length > 1)
      trail.push(this.link(atlas.index(pkg), pkg.name));
    return h`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="m3 doc">${description && h`\n<meta name="description" content="${description}">`}
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${asset("style.css")}">
<script src="${asset("script.js")}"></script>
</head>
<body>
<a class="skip" href="#main-text">Skip to the text</a>
<header class="bar">
<nav class="trail" aria-label="Location">${separated(trail, h`<span>/</span>`)}</nav>
<div class="search" role="search"><input type="search" placeholder="Search ( / )" aria-label="Search" role="combobox" aria-expanded="false" aria-controls="search-results" autocomplete="off" autocapitalize="off" spellcheck="false"><div class="results" id="search-results" role="listbox" aria-label="Results" hidden></div></div>
<button class="theme" aria-label="Switch between light and dark"><svg width="18" height="18" viewBox="0 0 18 18" aria-hidden="true"><circle cx="9" cy="9" r="7" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M9 2a7 7 0 0 1 0 14z" fill="currentColor"/></svg></button>
</header>
<div class="page">${outline.length > 0 && h`\n<nav class="outline" aria-label="Outline"><details open><summary>Outline</summary>\n${outline}</details></nav>`}
<main id="main-text"${wide && h` class="wide"`}>
${main}
</main>
</div>
</body>
</html>
`.text;
  }
}
