// Which neighbour a comment describes. SRC's convention is "the declaration before it", but many
// files do the opposite, so layout decides where it can and the list's own habit where it cannot.
import type { Span } from "../ast/Node.ts";
import type { SourceFile } from "../SourceFile.ts";
import { columnOf, endsCode, indentAt, type Remark } from "./remarks.ts";

/** Remarks with no blank line between them, and what they are about. */
export interface Cluster extends Span {
  readonly remarks: readonly Remark[];
  /**
   * `trailing` ends the line of the item before it, and `after` follows that item; `before` stands
   * above the next item, and `intro` leads up to it; `inline` has code after it on its line.
   */
  readonly role: "trailing" | "after" | "before" | "intro" | "free" | "inline";
}

/** How a cluster stands between the items of a list. */
interface Stance extends Span {
  readonly remarks: Remark[];
  readonly trailing: boolean;
  /** Whether it follows a keyword that opens the next item's section. */
  readonly opened: boolean;
  /** Whether nothing parts it from the item before it, or from a comment that trails that item. */
  readonly touchesPrevious: boolean;
  touchesNext: boolean;
  end: number;
}

/** Whether there is a blank line in `text`. */
export function hasBlankLine(text: string): boolean {
  return /(?:\r\n|\r(?!\n)|\n)[ \t\f]*[\r\n]/.test(text);
}

/** Those of `spans`, which are in order, that start inside `range`. */
export function within<T extends Span>(spans: readonly T[], range: Span): T[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (spans[middle]!.start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return spans.slice(firstFrom(range.start), firstFrom(range.end));
}

/** The clusters in each gap of a list of `items` that fills `range`: one gap more than items. */
export function attach(
  source: SourceFile,
  remarks: readonly Remark[],
  items: readonly Span[],
  range: Span,
): Cluster[][] {
  const gaps = [...items, undefined].map((next, i) => {
    const gap = { start: items[i - 1]?.end ?? range.start, end: next?.start ?? range.end };
    return stancesIn(source, within(remarks, gap), gap, i > 0, next !== undefined);
  });
  let lead = 0;
  for (const stance of gaps.flat()) {
    if (!endsCode(source, stance))
      lead += Number(stance.touchesNext) - Number(stance.touchesPrevious);
  }

  return gaps.map((stances, i) => {
    const next = items[i];
    let follows = i > 0;
    return stances.map((stance, j) => {
      // A comment further out than the one above it has left that one's subject.
      if (j > 0 && !stances[j - 1]!.trailing)
        follows &&= columnOf(source, stance.start) > columnOf(source, stances[j - 1]!.start) - 2;
      const role = roleOf(source, stance, {
        next,
        follows,
        leads: lead > 0,
        later: stances[j + 1],
      });
      follows &&= role === "trailing" || role === "after";
      return { start: stance.start, end: stance.end, remarks: stance.remarks, role };
    });
  });
}

function stancesIn(
  { text }: SourceFile,
  remarks: readonly Remark[],
  gap: Span,
  hasPrevious: boolean,
  hasNext: boolean,
): Stance[] {
  const stances: Stance[] = [];
  let opened = false;
  for (const remark of remarks) {
    const last = stances.at(-1);
    const space = text.slice(last?.end ?? gap.start, remark.start);
    const hasKeyword = /^[\s;,]*[A-Z]/.test(space.replace(/<\*[^]*?(?:\*>|$)/g, ""));
    const isClose = !hasBlankLine(space) && !hasKeyword;
    const sameLine = !/[\r\n]/.test(space) && !hasKeyword;
    opened ||= hasKeyword && hasNext;
    const isTitled = remark.kind === "title" || last?.remarks[0]!.kind === "title";
    if (last !== undefined && (last.trailing ? sameLine : isClose && !isTitled)) {
      last.remarks.push(remark);
      last.end = remark.end;
    } else {
      const touchesPrevious = hasPrevious && isClose && (last === undefined || last.trailing);
      const trailing = touchesPrevious && sameLine;
      const { start, end } = remark;
      stances.push({
        start,
        end,
        remarks: [remark],
        trailing,
        opened,
        touchesPrevious,
        touchesNext: false,
      });
    }
  }
  const last = stances.at(-1);
  if (last !== undefined && hasNext) {
    const space = text.slice(last.end, gap.end);
    last.touchesNext = !hasBlankLine(space) && !/\b(?:METHODS|OVERRIDES)\b/.test(space);
  }
  return stances;
}

interface Situation {
  readonly next: Span | undefined;
  /** The cluster after this one in its gap. */
  readonly later: Stance | undefined;
  /** Whether all that stands between it and the item before it is about that item. */
  readonly follows: boolean;
  /** Whether the list's habit is to put comments first. */
  readonly leads: boolean;
}

function roleOf(
  source: SourceFile,
  stance: Stance,
  { next, later, follows, leads }: Situation,
): Cluster["role"] {
  const { remarks, touchesPrevious, touchesNext } = stance;
  if (next && !later && !/[\r\n]/.test(source.text.slice(stance.end, next.start))) return "inline";
  if (stance.trailing) return "trailing";
  if (remarks[0]!.kind === "title") return "free";

  if (follows && !stance.opened && (touchesPrevious || touchesNext)) {
    if (!touchesNext) return "after";
    if (columnOf(source, stance.start) > indentAt(source, next!.start) + 1) return "after";
    if (touchesPrevious && !leads) return "after";
  }
  const text = remarks
    .at(-1)!
    .text.replace(/\\(?:tt)?index\{.*/g, "")
    .trim();
  const introduces =
    text.endsWith(":") || /^(?:The (?:following|next)|Here (?:is|are)|These) /.test(text);
  if (next !== undefined && later === undefined) {
    if (introduces && !(leads && touchesNext)) return "intro";
    if (touchesNext && remarks.every(({ kind }) => kind === "text")) return "before";
    if (leads) return "intro";
  }
  const isAboutPragma = [...remarks, later?.remarks[0]].some((remark) => remark?.kind === "pragma");
  return follows && !leads && !stance.opened && !isAboutPragma ? "after" : "free";
}
