import type { Block, Inline, ListItem, Row } from "@m3ts/syntax/doc";
import { highlighted, linked } from "./code.ts";
import { type Content, h, type Html } from "./Html.ts";
import type { Page } from "./Page.ts";

/** The text of comments, as HTML. */
export function prose(page: Page, content: readonly Block[]): Html[] {
  return content.map((part) => h`${block(page, part)}\n`);
}

function block(page: Page, part: Block): Html {
  switch (part.kind) {
    case "paragraph":
      return h`<p>${inlines(page, part.content)}</p>`;
    case "heading":
      // The page sets its own sections; a heading that is still here is inside something else.
      return h`<p><strong>${inlines(page, part.content)}</strong></p>`;
    case "display": {
      const pieces = part.content.map((piece) =>
        piece.kind === "code" ? highlighted(page, piece.text, piece.links) : inline(page, piece),
      );
      return h`<pre><code>${pieces}</code></pre>`;
    }
    case "verbatim":
      return h`<pre><code>${part.text}</code></pre>`;
    case "quote":
      return h`<blockquote>${prose(page, part.content)}</blockquote>`;
    case "list":
      return list(page, part.items, part.ordered);
    case "table": {
      const head = part.head.length > 0 && h`<thead>${rows(page, part.head, "th")}</thead>`;
      return h`<div class="table"><table>${head}<tbody>${rows(page, part.body, "td")}</tbody></table></div>`;
    }
  }
}

function list(page: Page, items: readonly ListItem[], ordered: boolean): Html {
  if (items.some((item) => item.term !== undefined)) {
    const entries = items.map(
      ({ term = [], content }) =>
        h`<dt>${inlines(page, term)}</dt><dd>${prose(page, content)}</dd>`,
    );
    return h`<dl>${entries}</dl>`;
  }
  const entries = items.map((item) => h`<li>${prose(page, item.content)}</li>`);
  return ordered ? h`<ol>${entries}</ol>` : h`<ul>${entries}</ul>`;
}

function rows(page: Page, table: readonly Row[], tag: "th" | "td"): Html[] {
  return table.map(
    (row) => h`<tr>${row.map((cell) => h`<${tag}>${inlines(page, cell)}</${tag}>`)}</tr>`,
  );
}

const tags = { emphasis: "em", strong: "strong", subscript: "sub", superscript: "sup" };

/** A paragraph's content, as HTML. */
export function inlines(page: Page, content: readonly Inline[]): Content {
  return content.map((part) => inline(page, part));
}

function inline(page: Page, part: Inline): Content {
  switch (part.kind) {
    case "text":
      return part.text;
    case "code":
      return h`<code>${linked(page, part.text, part.links)}</code>`;
    case "url":
      return /^https?:/.test(part.text)
        ? h`<a href="${part.text}" rel="nofollow noreferrer">${part.text}</a>`
        : part.text;
    case "break":
      return h`<br>`;
    default:
      return h`<${tags[part.kind]}>${inlines(page, part.content)}</${tags[part.kind]}>`;
  }
}
