import { type Block, type Inline, type ListItem, plainText, type Row } from "./markup.ts";

/** How to write Markdown. */
export interface MarkdownOptions {
  /** The URL of a link's target. Without it, nothing is linked. */
  readonly href?: (target: string) => string;
  /** The number of `#` before a top-level heading: 2 unless given. */
  readonly headingLevel?: number;
}

/** `blocks` as CommonMark, with GitHub's tables. No text in them can become markup or HTML. */
export function toMarkdown(blocks: readonly Block[], options: MarkdownOptions = {}): string {
  return blocks.map((block) => blockToMarkdown(block, options)).join("\n\n");
}

function blockToMarkdown(block: Block, options: MarkdownOptions): string {
  switch (block.kind) {
    case "paragraph":
      return inlines(block.content, options, "\\\n")
        .replace(/^[-+=:]/gm, "\\$&")
        .replace(/^(\d+)([.)])/gm, "$1\\$2");
    case "heading": {
      const level = Math.min((options.headingLevel ?? 2) + block.level - 1, 6);
      return `${"#".repeat(level)} ${inlines(block.content, options, " ")}`;
    }
    case "display":
      return fenced(plainText(block.content), "modula3");
    case "verbatim":
      return fenced(block.text, "text");
    case "quote":
      return toMarkdown(block.content, options).replace(/^/gm, "> ");
    case "list":
      return block.items
        .map((item, i) => listItem(item, block.ordered ? `${i + 1}. ` : "- ", options))
        .join("\n\n");
    case "table":
      return table(block.head, block.body, options);
  }
}

function listItem({ term, content }: ListItem, mark: string, options: MarkdownOptions): string {
  const title: Block[] = term
    ? [{ kind: "paragraph", content: [{ kind: "strong", content: term }] }]
    : [];
  const text = toMarkdown([...title, ...content], options);
  return mark + text.replace(/\n(?=[^\n])/g, `\n${" ".repeat(mark.length)}`);
}

function table(head: readonly Row[], body: readonly Row[], options: MarkdownOptions): string {
  const [first = [], ...rest] = head;
  const width = [...head, ...body].reduce((most, row) => Math.max(most, row.length), 1);
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const row = (cells: Row): string[] =>
    cells.map((cell) => inlines(cell, options, " ").replace(/\\?\|/g, "\\|"));
  return [
    line([...row(first), ...new Array<string>(width - first.length).fill("")]),
    line(new Array<string>(width).fill("---")),
    ...[...rest, ...body].map((cells) => line(row(cells))),
  ].join("\n");
}

function inlines(content: readonly Inline[], options: MarkdownOptions, lineBreak: string): string {
  const write = (part: Inline): string => {
    switch (part.kind) {
      case "text":
        return part.text.replace(/[\\`*_[\]<>&#|~!$]/g, "\\$&");
      case "code": {
        // A code span has room for one link: that of the name it starts with.
        const link = part.links?.[0];
        const url = link?.start === 0 ? options.href?.(link.target) : undefined;
        return url === undefined ? span(part.text) : `[${span(part.text)}](${url})`;
      }
      case "url":
        return `<${part.text.replace(/[\0- \x7f]/g, encodeURIComponent)}>`;
      case "break":
        return lineBreak;
      case "emphasis":
      case "strong": {
        const text = inlines(part.content, options, " ");
        const mark = part.kind === "strong" ? "**" : "*";
        return text.replace(/\S(?:.*\S)?/s, (words) => mark + words + mark);
      }
      case "subscript":
      case "superscript": {
        const text = inlines(part.content, options, " ");
        const isOneTerm = /^\w*$/.test(plainText(part.content));
        return (part.kind === "subscript" ? "\\_" : "^") + (isOneTerm ? text : `(${text})`);
      }
    }
  };
  // Two code spans that touch would read as one longer run of backquotes.
  let previous = "";
  return content
    .map((part) => {
      const text = write(part);
      const gap = previous.endsWith("`") && text.startsWith("`") ? " " : "";
      previous = text || previous;
      return gap + text;
    })
    .join("");
}

/** A run of backquotes, at least `least` long, that is longer than any in `text`. */
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

function span(code: string): string {
  const fence = fenceFor(code, 1);
  const pad = code.includes("`") || code === "" ? " " : "";
  return fence + pad + code.replace(/[\r\n]/g, " ") + pad + fence;
}

function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}
