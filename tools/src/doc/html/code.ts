import { tokenize } from "@m3ts/syntax";
import type { Link } from "@m3ts/syntax/doc";
import { type Content, h } from "./Html.ts";
import type { Page } from "./Page.ts";

/** A stretch of code, and how to set it. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly set: (text: string) => Content;
}

// The shortest elements there are: all of CM3 has five million tokens.
const faces: Readonly<Record<string, Mark["set"] | undefined>> = {
  keyword: (text) => h`<b>${text}</b>`,
  comment: (text) => h`<i>${text}</i>`,
  pragma: (text) => h`<i>${text}</i>`,
  text: (text) => h`<q>${text}</q>`,
  char: (text) => h`<q>${text}</q>`,
};

/** `text` with its `links`. */
export function linked(page: Page, text: string, links: readonly Link[] = []): Content {
  return marked(text, linkMarks(page, links));
}

/** `text` with its `links`, its tokens in their faces, and any `more` marks. */
export function highlighted(
  page: Page,
  text: string,
  links: readonly Link[] = [],
  more: readonly Mark[] = [],
): Content {
  const marks = [...more, ...linkMarks(page, links)];
  const hasLinks = marks.length > 0;
  for (const { kind, start, end } of tokenize(text)) {
    const set = faces[kind];
    // A pragma that is all of a display is there to be read, and its names to be followed.
    if (set && !(kind === "pragma" && end - start === text.length)) marks.push({ start, end, set });
  }
  return marked(text, hasLinks ? marks.sort((a, b) => a.start - b.start) : marks);
}

function linkMarks(page: Page, links: readonly Link[]): Mark[] {
  return links.map(({ start, end, target }) => ({
    start,
    end,
    set: (name) => page.linkTo(target, name),
  }));
}

/** `text` with its `marks`, which are in order. One that starts inside another is left out. */
function marked(text: string, marks: readonly Mark[]): Content {
  const pieces: Content[] = [];
  let done = 0;
  for (const { start, end, set } of marks) {
    if (start < done) continue;
    pieces.push(text.slice(done, start), set(text.slice(start, end)));
    done = end;
  }
  return [pieces, text.slice(done)];
}
