import MarkdownIt from "markdown-it";
import { highlight } from "./highlight.ts";

/** A Markdown file, typeset. */
export interface Article {
  /** The text of its first heading. */
  readonly title: string;
  /** Its first paragraph on one line, with code in backquotes. */
  readonly opening: string;
  /** Its second-level headings. */
  readonly headings: readonly { readonly id: string; readonly text: string }[];
  readonly html: string;
}

const markdown = new MarkdownIt({ highlight });
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => "</table></div>\n";

type Token = ReturnType<MarkdownIt["parse"]>[number];

/** Typesets `text`. Its headings get the ids that GitHub gives them, and its links go through `relink`. */
export function typeset(text: string, relink: (url: string) => string = (url) => url): Article {
  const tokens = markdown.parse(text.replace(/^<!--.*?-->/gms, ""), {});
  const headings: { tag: string; id: string; text: string }[] = [];
  const uses = new Map<string, number>();
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") {
      const text = plain(tokens[index + 1], "");
      const slug = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-");
      const count = uses.get(slug) ?? 0;
      uses.set(slug, count + 1);
      const id = count === 0 ? slug : `${slug}-${count}`;
      token.attrSet("id", id);
      headings.push({ tag: token.tag, id, text });
    }
    for (const { attrs } of token.children ?? [])
      for (const attribute of attrs ?? [])
        if (attribute[0] === "href" || attribute[0] === "src") attribute[1] = relink(attribute[1]);
  }
  return {
    title: headings[0]?.text ?? "",
    opening: plain(tokens[tokens.findIndex(({ type }) => type === "paragraph_open") + 1], "`"),
    headings: headings.filter(({ tag }) => tag === "h2"),
    html: markdown.renderer.render(tokens, markdown.options, {}),
  };
}

function plain(inline: Token | undefined, quote: string): string {
  const words = (inline?.children ?? []).map(({ type, content }) => {
    if (type === "softbreak") return " ";
    return type === "code_inline" ? quote + content + quote : content;
  });
  return words.join("");
}
