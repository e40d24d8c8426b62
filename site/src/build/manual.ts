import { type Files, firstSentence, page, sectionIndex, withSidebar } from "./html.ts";
import type { Shelf } from "./Shelf.ts";

/** The project's README and the pages under `docs/`, with an index. */
export function manualFiles(shelf: Shelf): Files {
  const articles = shelf.manual.map((file) => ({
    path: shelf.placeOf(file),
    ...shelf.article(file),
  }));
  const entries = articles.map(({ path, title, opening }) => ({
    label: title,
    to: path,
    group: "Topics",
    summary: firstSentence(opening),
  }));
  const lead = "The `m3` command, the compiler and the libraries, one topic a page.";
  return new Map([
    sectionIndex("manual", lead, entries),
    ...articles.map(({ path, title, html }) =>
      page({ path, title, body: withSidebar(path, `<article>${html}</article>`, entries) }),
    ),
  ]);
}
