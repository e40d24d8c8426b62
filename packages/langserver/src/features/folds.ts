import { type Node, type Span, walk } from "@m3ts/syntax";
import type { Document } from "../Document.ts";
import type { Fold } from "../model.ts";

/** A fold runs from the end of a construct's first line to the end of the last line that it hides. */
export function folds({ tree, source, tokens }: Document): Fold[] {
  const lineOf = (offset: number): number => source.position(offset).line;
  const endOf = (line: number): number => source.offset({ line, column: Infinity });
  const byLine = new Map<number, Fold>();
  /** If the span ends with an END or a bracket, that line stays in view. */
  const add = ({ start, end }: Span, kind: Fold["kind"], isClosed = false): void => {
    const [first, last] = [lineOf(start), lineOf(end) - Number(isClosed)];
    if (last > first && !byLine.has(first))
      byLine.set(first, { start: endOf(first), end: endOf(last), kind });
  };

  const { root } = tree;
  if ("imports" in root && root.imports.length > 0)
    add({ start: root.imports[0]!.start, end: root.imports.at(-1)!.end }, "imports");
  walk(root, (node) => {
    if (node.kind === "Block") {
      const begin = tokens.list[tokens.before(node.body[0]?.start ?? 0)];
      if (begin !== undefined) add({ start: begin.start, end: node.end }, "code", true);
    } else if (arms.test(node.kind)) add(node, "code");
    else if (closed.test(node.kind))
      add({ start: node.start, end: firstPartEnd(node) }, "code", true);
  });
  for (const comment of tree.comments) add(comment, "comment");
  return [...byLine.values()].sort((a, b) => a.start - b.start);
}

const arms = /^(Case|Tcase|Handler|Elsif|ElseStm|TryExcept|TryFinally)$/;
const closed =
  /^(ProcDecl|(Case|For|If|Lock|Loop|Repeat|Try|Typecase|While|With)St|(Record|Object|Enumeration)Type|Constructor)$/;

/** Where the part of `node` stops that its first line stands for: an IF folds only as far as its ELSE. */
function firstPartEnd(node: Node): number {
  if (node.kind === "IfSt") return (node.elsifs[0] ?? node.else)?.start ?? node.end;
  return node.kind === "TrySt" ? node.tail.start : node.end;
}
