// How a buffer falls into screen lines. A line takes graphemes while they fit, and always at least
// one. If it is then full, it ends at its last blank or hyphen, or else where it is. One blank may
// hang over the edge. After a final new-line comes one more line, which is empty.
import type { Point } from "@m3ts/geometry";
import { Graphemes } from "../MText/Graphemes.ts";
import { stepChar } from "../TextUnit.ts";
import { Checkpoints } from "./Checkpoints.ts";
import type { View } from "./View.ts";
import type { VirtualLine, VirtualStart } from "./VTDef.ts";

/** What `up` finds. */
export interface UpResult extends VirtualStart {
  /** The lines from the one at `at` to the one that the place is on: `n + 1`, or as many as exist. */
  readonly lines: readonly VirtualLine[];
}

/** The screen line that begins at `from`, when `avail` pixels are available. */
export function computeLine(view: View, avail: number, from: number): VirtualLine {
  const { mtext, _ruler: ruler } = view;
  const begin = mtext.clip(from);
  const g = new Graphemes(mtext, begin);
  let x = 0;
  let width = 0;
  let breakAt = begin;
  let widthAtBreak = 0;
  while (g.next()) {
    if (g.isNewline) return line(begin, g.end, g.end, false, width);
    const right = x + ruler.width(g, x);
    if (right <= avail) width = right;
    else if (x > avail || !ruler.isBlank(g)) {
      if (breakAt > begin) return line(begin, breakAt, g.examined, true, widthAtBreak);
      if (g.start > begin) return line(begin, g.start, g.examined, true, width);
      width = right;
    }
    x = right;
    if (ruler.breaksAfter(g)) {
      breakAt = g.end;
      widthAtBreak = width;
    }
  }
  return line(begin, g.start, g.start + 1, false, width);
}

/** The beginning of the line `n` above the one that `place` is on, or else of the buffer. */
export function up(view: View, avail: number, place: number, n: number): UpResult {
  const { mtext } = view;
  const paragraphStart = (index: number): number => mtext.paragraphStart(mtext.paragraphAt(index));
  const checkpoints = avail === view.lineWidth ? view._checkpoints : new Checkpoints();
  const lines: VirtualLine[] = [];
  // Lines can only be computed forwards, so each round backs up to a known start and walks from it.
  for (let target = mtext.clip(place); target >= 0 && lines.length <= checkedCount(n);) {
    const origin = Math.max(paragraphStart(target), checkpoints.before(target));
    const wanted = n + 1 - lines.length;
    const walked = [computeLine(view, avail, origin)];
    for (let known = origin, last = walked[0]!; last.turned && last.to <= target;) {
      known = checkpoints.offer(last, known);
      if (walked.length > 2 * wanted + 64) walked.splice(0, walked.length - wanted);
      walked.push((last = computeLine(view, avail, last.to)));
    }
    for (const found of walked.slice(-wanted).toReversed()) lines.push(found);
    target = origin - 1;
  }
  const [at, max] = [lines.at(-1)!.from, lines[0]!.max];
  const start = paragraphStart(at);
  return { at, min: Math.max(0, start - 1), max, turned: at > start, lines: lines.toReversed() };
}

/** The beginning of the line `n` below the one that begins at `from`, or else the end of the buffer. */
export function down(view: View, from: number, n: number): number {
  let at = view.mtext.clip(from);
  for (let left = checkedCount(n); left > 0 && at < view.mtext.length; left--) {
    at = computeLine(view, view.lineWidth, at).to;
  }
  return at;
}

/**
 * The number of the line of `view` on which a caret at `place` would be: -1 if that is above the
 * view, and -2 if below. Despite its name it is always safe, as it first brings the view up to date.
 */
export function unsafeLocateLine(view: View, place: number): number {
  const { lines, mtext } = view;
  const index = mtext.clip(place);
  if (index < lines[0]!.from) return -1;
  const n = lines.findIndex((shown) => index < shown.to || view.isLast(shown));
  return n < 0 ? -2 : n;
}

/**
 * The northwest corner of what shows of the character at `place`, or the northeast if `off` is 0. A
 * new-line reaches to the edge. If `place` is above the view, `v` is -1, and if below, -2.
 */
export function unsafeLocatePoint(view: View, place: number, off: 0 | 1 = 1): Point.T {
  const n = unsafeLocateLine(view, place);
  if (n < 0) return { h: 0, v: n };
  const { mtext, rect } = view;
  const shown = view.lines[n]!;
  const index = off === 0 ? stepChar(mtext, place, 1) : mtext.clip(place);
  const h = view.left + Math.round(view.offsetOf(shown, index));
  const pastNewline = index > view.endOf(shown);
  return { h: pastNewline ? Math.max(h, rect.east) : h, v: Math.max(rect.north, view.topOf(n)) };
}

function line(from: number, to: number, max: number, turned: boolean, x: number): VirtualLine {
  return { from, to, max, turned, width: Math.ceil(x) };
}

function checkedCount(n: number): number {
  if (n >= 0 && Math.floor(n) === n) return n;
  throw new RangeError(`A number of lines is a whole number from 0, not ${n}.`);
}
