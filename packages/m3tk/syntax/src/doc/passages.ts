import type { Decl } from "../ast/declarations.ts";
import type { SourceFile } from "../SourceFile.ts";
import { type Cluster, hasBlankLine } from "./attach.ts";
import type { Block } from "./markup.ts";
import { columnOf, type Remark } from "./remarks.ts";

/** Declarations that stand together with what is said of them, or prose that stands alone. */
export interface Passage {
  /** The declarations; none for prose. */
  readonly declarations: readonly Decl[];
  /** The text. Only prose that stands alone has headings. */
  readonly doc: readonly Block[];
  /** The paragraph that leads up to the declarations. It is also the end of the passage before. */
  readonly intro?: readonly Block[];
}

/** A declaration, and the text around it. */
interface Slot {
  readonly decl: Decl;
  /** The prose between it and what belongs to the declaration before. */
  readonly prose: Block[];
  readonly doc: Block[];
  intro: Block[];
  /** The first cluster that is about it. */
  cluster: Cluster | undefined;
}

/** A comment under more declarations than this is about the last alone, unless it is outdented. */
const mostSharing = 4;

/** Divides `decls` and the clusters in the `gaps` between them into passages. */
export function passagesOf(
  source: SourceFile,
  decls: readonly Decl[],
  gaps: readonly (readonly Cluster[])[],
  read: (remarks: readonly Remark[]) => Block[],
): Passage[] {
  const { slots, rest } = distribute(decls, gaps, read);
  const passages: Passage[] = [];
  const touch = (a: Slot, b: Slot): boolean =>
    b.prose.length === 0 && !hasBlankLine(source.text.slice(a.decl.end, b.decl.start));
  const akin = ({ decl: a }: Slot, { decl: b }: Slot): boolean =>
    a.section === b.section || (a.kind === "ProcDecl" && b.kind === "ProcDecl");
  const isBare = (slot: Slot | undefined): slot is Slot => slot?.doc.length === 0;

  /** Where the run that shares the comment of `slots[last]` starts. */
  const firstSharing = (last: number, floor: number): number => {
    const { decl, cluster } = slots[last]!;
    if (cluster?.role !== "after") return last;
    const margin = columnOf(source, decl.section);
    const isOutdented = decl.kind !== "ProcDecl" && columnOf(source, cluster.start) <= margin + 1;
    let first = last;
    for (; first > floor; first--) {
      const [a, b] = [slots[first - 1]!, slots[first]!];
      if (!akin(a, b) || !(isOutdented ? b.prose.length === 0 : touch(a, b))) break;
    }
    return isOutdented || last - first < mostSharing ? first : last;
  };

  const emit = (first: number, end: number, doc: Block[]): void => {
    const { prose, intro } = slots[first]!;
    if (prose.length > 0) passages.push({ declarations: [], doc: prose });
    const declarations = slots.slice(first, end).map((slot) => slot.decl);
    passages.push({ declarations, doc, ...(intro.length > 0 && { intro }) });
  };
  const emitBare = (first: number, end: number): void => {
    for (let i = first + 1; i <= end; i++) {
      if (i < end && touch(slots[i - 1]!, slots[i]!)) continue;
      emit(first, i, []);
      first = i;
    }
  };

  let done = 0;
  for (let i = 0; i < slots.length; i++) {
    const { doc, cluster } = slots[i]!;
    if (doc.length === 0) continue;
    const first = firstSharing(i, done);
    if (cluster?.role === "before" && slots[i]!.decl.kind !== "ProcDecl") {
      while (
        isBare(slots[i + 1]) &&
        akin(slots[i]!, slots[i + 1]!) &&
        touch(slots[i]!, slots[i + 1]!)
      )
        i++;
    }
    emitBare(done, first);
    emit(first, (done = i + 1), doc);
  }
  emitBare(done, slots.length);
  if (rest.length > 0) passages.push({ declarations: [], doc: rest });
  return passages;
}

/** Whether `cluster` stands in for a keyword, as in `VAR (*CONST*) x`, and so is not prose. */
function isModifier({ role, remarks }: Cluster): boolean {
  return role === "inline" && remarks.length === 1 && /^\s*[A-Z]+\s*$/.test(remarks[0]!.text);
}

/** Gives the text of each cluster to a declaration, or leaves it as prose between two. */
function distribute(
  decls: readonly Decl[],
  gaps: readonly (readonly Cluster[])[],
  read: (remarks: readonly Remark[]) => Block[],
): { slots: Slot[]; rest: Block[] } {
  const slots = decls.map((decl): Slot => ({
    decl,
    prose: [],
    doc: [],
    intro: [],
    cluster: undefined,
  }));
  const rest: Block[] = [];
  gaps.forEach((clusters, i) => {
    const [previous, next] = [slots[i - 1], slots[i]];
    const prose = next?.prose ?? rest;
    for (const cluster of clusters) {
      if (isModifier(cluster)) continue;
      const blocks = read(cluster.remarks);
      let [from, to, owner] = [0, 0, previous];
      if ((cluster.role === "trailing" || cluster.role === "after") && prose.length === 0) {
        // A heading ends what is said of the declaration before it.
        const heading = blocks.findIndex(({ kind }) => kind === "heading");
        to = heading < 0 ? blocks.length : heading;
      } else if (cluster.role === "before" || cluster.role === "inline") {
        // What leads up to a declaration that has its own comment under it stays where it is.
        const isIntro = gaps[i + 1]?.[0]?.role === "after";
        from = isIntro ? blocks.length : blocks.findLastIndex(({ kind }) => kind === "heading") + 1;
        [to, owner] = [blocks.length, next];
      } else if (cluster.role === "intro") {
        next!.intro = blocks.slice(-1).filter(({ kind }) => kind === "paragraph");
      }
      blocks.forEach((block, j) => (j >= from && j < to ? owner!.doc : prose).push(block));
      if (to > from) owner!.cluster ??= cluster;
    }
  });
  return { slots, rest };
}
