import type { Wr } from "@m3ts/rw";
import type { Node, T } from "./tree.ts";

/** Writes `html` to `wr` as an outline, a node to a line, leaving out text that is all blank. */
export function dump(html: T, wr: Wr): void {
  const write = (node: Node, indent: string): void => {
    if (typeof node === "string") {
      if (node.trim() !== "") wr.putText(`${indent}${JSON.stringify(node)}\n`);
      return;
    }
    const pairs = Array.from(node.attributes, ([key, value]) => ` ${key}=${JSON.stringify(value)}`);
    wr.putText(`${indent}${node.tag}${pairs.join("")}\n`);
    for (const child of node.content) write(child, `${indent}  `);
  };
  wr.putText(`title ${JSON.stringify(html.title)}\n`);
  if (html.base !== undefined) wr.putText(`base ${JSON.stringify(html.base)}\n`);
  for (const node of html.body) write(node, "");
}
