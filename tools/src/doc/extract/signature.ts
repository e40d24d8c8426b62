import { type Node, type Span, walk } from "@m3ts/syntax";
import type { Link } from "@m3ts/syntax/doc";
import { atomsOf } from "./atoms.ts";
import type { Signature, Use } from "./Draft.ts";
import { layOut } from "./layOut.ts";

/** What to set, besides the text itself. */
export interface SignatureOptions {
  /** The keyword to put first. */
  readonly keyword?: string | undefined;
  /** The offsets of comments and pragmas that are shown elsewhere. */
  readonly omitted?: ReadonlySet<number>;
  /** The anchors of the names that it declares, by offset. */
  readonly anchors?: ReadonlyMap<number, string>;
  /** The offsets of the identifiers that start a use of a name. */
  readonly uses: ReadonlySet<number>;
}

/** The stretch `range` of `text`, laid out afresh. */
export function signatureOf(text: string, range: Span, options: SignatureOptions): Signature {
  const atoms = atomsOf(
    text,
    range,
    options.keyword,
    (offset) => options.omitted?.has(offset) ?? false,
  );
  const layout = layOut(atoms);
  const uses: Use[] = [];
  const defines: Link[] = [];
  atoms.forEach((atom, i) => {
    const start = layout.starts[i]!;
    const target = options.anchors?.get(atom.offset);
    if (target !== undefined) defines.push({ start, end: start + atom.text.length, target });
    if (!options.uses.has(atom.offset)) return;
    const parts = [atom];
    for (let j = i + 1; atoms[j]?.text === "." && atoms[j + 1]?.kind === "identifier"; j += 2) {
      parts.push(atoms[j + 1]!);
    }
    uses.push({
      start,
      path: parts.map(({ text }) => text),
      offsets: parts.map(({ offset }) => offset),
    });
  });
  return { text: layout.text, uses, defines };
}

/** The offsets in `node` where a name that is declared elsewhere starts. */
export function usesIn(node: Node): Set<number> {
  const offsets = new Set<number>();
  walk(node, ({ kind, start, end }) => {
    if (end > start && (kind === "ExpUsedId" || kind === "QualUsedId")) offsets.add(start);
  });
  return offsets;
}
