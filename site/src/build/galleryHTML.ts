import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { documentHTML, escapeHTML, prose } from "./html.ts";
import type { Page } from "./pages.ts";

const highlighter = hljs.newInstance();
highlighter.registerLanguage("typescript", typescript);

/** The gallery's list of its pages. */
export function galleryIndex(pages: readonly Page[]): string {
  const card = (page: Page): string => {
    const summary = prose(page.description.split(/(?<=\.) /)[0]!);
    return `<a class="card" href="${href(page)}"><strong>${escapeHTML(page.title)}</strong><span>${summary}</span></a>`;
  };
  const sections = byGroup(
    pages,
    (heading, members) =>
      `<h2>${heading}</h2>\n<div class="cards">${members.map(card).join("\n")}</div>`,
  );
  const main = `<h1>Gallery</h1>
<p class="lead">Trestle, the Modula-3 window system, on a canvas. Every page is live, with its source beside it.</p>
${sections}`;
  return documentHTML({ title: "Gallery", root: "../", body: withNavigation(main, pages) });
}

/** The live demonstration of `page`, beside its source. */
export function galleryPage(page: Page, pages: readonly Page[]): string {
  const title = escapeHTML(page.title);
  const screen = `<div class="screen" data-label="${title}" style="height:${page.height}px"></div>`;
  const source = highlighter.highlight(page.source, { language: "typescript" }).value;
  const main = `<h1>${title}</h1>
<p class="lead">${prose(page.description)}</p>
<div class="demo${page.wide ? " wide" : ""}">
<div class="stage">${screen.repeat(page.screens)}</div>
<figure class="source"><figcaption>${escapeHTML(page.name)}.ts</figcaption><pre tabindex="0"><code>${source}</code></pre></figure>
</div>`;
  const body = withNavigation(main, pages, page);
  return documentHTML({ title: page.title, root: "../", body, script: `gallery-${page.name}` });
}

function withNavigation(main: string, pages: readonly Page[], current?: Page): string {
  const link = (page: Page): string =>
    `<a href="${href(page)}"${page === current ? ' aria-current="page"' : ""}>${escapeHTML(page.title)}</a>`;
  const links = byGroup(
    pages,
    (heading, members) => `<h2>${heading}</h2>\n${members.map(link).join("\n")}`,
  );
  return `<div class="gallery">\n<main>\n${main}\n</main>\n<nav aria-label="Gallery">\n${links}\n</nav>\n</div>`;
}

function byGroup(
  pages: readonly Page[],
  section: (heading: string, members: Page[]) => string,
): string {
  const groups = [...new Set(pages.map(({ group }) => group))];
  return groups
    .map((group) =>
      section(
        escapeHTML(group),
        pages.filter((page) => page.group === group),
      ),
    )
    .join("\n");
}

function href({ name }: Page): string {
  return `${encodeURIComponent(name)}.html`;
}
