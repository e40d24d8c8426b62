import type { Rd } from "@m3ts/rw";
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as DOM, html, parse } from "parse5";
import { type Element, elementsIn, type Node, type T, wordsOf } from "./tree.ts";

/** The parser searches its open elements for most tags, so depth multiplies its time. */
const maxDepth = 1000;

const unseen = new Set(["script", "style", "template"]);

const noAttributes: ReadonlyMap<string, string> = new Map();

/** Parses `text`, mending it as browsers do. Throws `RangeError` if it nests over 1,000 deep. */
export function fromText(text: string): T {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => checkDepth(++depth),
    onItemPop: () => checkDepth(--depth),
  };
  const document = parse(text.replace(/^\ufeff/, ""), { scriptingEnabled: false, treeAdapter });
  const elements = elementsIn(convert(document, 0));
  const first = (...tags: string[]): Element | undefined =>
    elements.find(({ tag }) => tags.includes(tag));
  const base = elements.find(({ tag, attributes }) => tag === "base" && attributes.has("href"));
  return {
    title: wordsOf(first("title") ?? "") || "<untitled>",
    isIndex: first("isindex") !== undefined,
    base: base?.attributes.get("href"),
    body: first("body", "frameset")?.content ?? [],
  };
}

/** Parses the rest of `rd`. */
export function fromRd(rd: Rd): T {
  return fromText(rd.getText());
}

/** The HTML inside `parent`. SVG and MathML are left out. */
function convert(parent: DOM.ParentNode, depth: number): Node[] {
  checkDepth(depth);
  const nodes: Node[] = [];
  for (const node of parent.childNodes) {
    if ("value" in node) nodes.push(node.value);
    else if ("tagName" in node && node.namespaceURI === html.NS.HTML && !unseen.has(node.tagName)) {
      const attributes =
        node.attrs.length === 0
          ? noAttributes
          : new Map(node.attrs.map(({ name, value }) => [name, value]));
      nodes.push({ tag: node.tagName, attributes, content: convert(node, depth + 1) });
    }
  }
  return nodes;
}

function checkDepth(depth: number): void {
  if (depth > maxDepth) throw new RangeError(`its elements nest over ${maxDepth} deep`);
}
