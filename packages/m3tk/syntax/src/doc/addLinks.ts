import type { Block, Inline, Link, Row } from "./markup.ts";

/** `blocks`, with the links that `find` sees in each piece of their code. */
export function addLinks(blocks: readonly Block[], find: (code: string) => Link[]): Block[] {
  const inlines = (content: readonly Inline[]): Inline[] =>
    content.map((part) => {
      if ("content" in part) return { ...part, content: inlines(part.content) };
      if (part.kind !== "code") return part;
      const links = find(part.text);
      return links.length === 0 ? part : { ...part, links };
    });
  const rows = (table: readonly Row[]): Row[] => table.map((row) => row.map(inlines));

  return blocks.map((block): Block => {
    switch (block.kind) {
      case "heading":
      case "verbatim":
        return block;
      case "paragraph":
      case "display":
        return { ...block, content: inlines(block.content) };
      case "quote":
        return { ...block, content: addLinks(block.content, find) };
      case "table":
        return { ...block, head: rows(block.head), body: rows(block.body) };
      case "list": {
        const items = block.items.map(({ term, content }) => ({
          ...(term && { term: inlines(term) }),
          content: addLinks(content, find),
        }));
        return { ...block, items };
      }
    }
  });
}
