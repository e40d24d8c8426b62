// Line breaking. Prose is cut into pieces once, and those fill lines of any width in linear time.
import type { Prose, Run } from "./prose.ts";

/** The width in pixels of `text`, which is part of `run`; or of the run's box. */
export type Measure = (run: Run, text: string) => number;

/** Characters of one run that lie side by side. */
export interface Span {
  readonly run: Run;
  readonly from: number;
  to: number;
  width: number;
}

/** A span that no line ends within, and the spaces that follow it. */
export interface Piece extends Span {
  /** Where the spaces end. */
  readonly end: number;
  readonly space: number;
  /** Whether a line can end after it. */
  ending: "Never" | "May" | "Must";
}

/** A span at its place in a line. */
export interface Fragment extends Span {
  readonly west: number;
}

/** No span is much longer than this, so that painting a part of a huge line is cheap. */
const longestSpan = 256;

const ideographs = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const word = String.raw`[${ideographs}][\p{M}、。，．！？：；）」』】ー]*|[^ \n\-—${ideographs}]{0,${longestSpan}}[-—]{0,${longestSpan}}`;
const piecePattern = new RegExp(String.raw`(?!$)(${word})( {0,${longestSpan}})(\n?)`, "gu");
const breakableEnd = new RegExp(String.raw`^[${ideographs}]|\p{L}\p{L}-$|—$`, "u");
const clusterPattern = /\p{RI}\p{RI}|[^](?:[\p{M}\p{EMod}]|\u200d[^])*/gu;

/** Cuts `prose` after spaces, dashes and ideographs, around boxes, and between runs. */
export function toPieces({ text, runs }: Prose, measure: Measure): Piece[] {
  const pieces: Piece[] = [];
  const allowBreak = (run: Run): void => {
    const last = pieces.at(-1);
    if (last?.ending === "Never" && run.inline.look.wrap) last.ending = "May";
  };
  for (const run of runs) {
    if (run.box) allowBreak(run);
    let from = run.from;
    for (const [all, letters = "", spaces = "", newline] of text
      .slice(from, run.to)
      .matchAll(piecePattern)) {
      const to = from + letters.length;
      // Words that cannot part are kept as one piece, so a listing has one for each line.
      const last = pieces.at(-1);
      const joins =
        last?.run === run && last.ending === "Never" && to > from && to - last.from <= longestSpan;
      if (joins) pieces.pop();
      pieces.push({
        run,
        from: joins ? last.from : from,
        to,
        width: (joins ? last.width + last.space : 0) + measure(run, letters),
        end: to + spaces.length,
        space: spaces === "" ? 0 : measure(run, spaces),
        ending: newline ? "Must" : "Never",
      });
      if (spaces !== "" || breakableEnd.test(letters)) allowBreak(run);
      from += all.length;
    }
    if (run.box || run.breaks) allowBreak(run);
  }
  return pieces;
}

/** The width of the widest stretch between places where a line `May` or `Must` end. */
export function widest(pieces: readonly Piece[], between: "May" | "Must"): number {
  let [most, h] = [0, 0];
  for (const { width, space, ending } of pieces) {
    if (width > 0) most = Math.max(most, h + width);
    h = ending === "Must" || ending === between ? 0 : h + width + space;
  }
  return most;
}

/**
 * Puts as many words on each line as fit in `width`. A word wider than that is cut between its
 * letters, unless it may not wrap; a box is narrowed. Spaces at the end of a line take no room.
 */
export function fill(
  text: string,
  pieces: readonly Piece[],
  width: number,
  measure: Measure,
): Fragment[][] {
  const lines: Fragment[][] = [];
  let line: Fragment[] = [];
  let h = 0;
  /** Pieces whose spaces are set only if something follows them on the line. */
  let gaps: Piece[] = [];
  let gap = 0;

  const endLine = (): void => {
    lines.push(line);
    [line, gaps, h, gap] = [[], [], 0, 0];
  };
  const put = (run: Run, from: number, to: number, size: number): void => {
    const last = line.at(-1);
    if (last?.run === run && last.to === from && to - last.from <= longestSpan) {
      last.to = to;
      last.width += size;
    } else line.push({ run, from, to, west: h, width: size });
    h += size;
  };
  const set = (run: Run, from: number, to: number, size: number): void => {
    for (const spaced of gaps) put(spaced.run, spaced.to, spaced.end, spaced.space);
    gaps.length = gap = 0;
    put(run, from, to, size);
  };
  const overflows = (size: number): boolean => h > 0 && size > 0 && h + gap + size > width;
  const cut = ({ run, from, to }: Piece): void => {
    for (const { 0: letter, index } of text.slice(from, to).matchAll(clusterPattern)) {
      const size = measure(run, letter);
      if (overflows(size)) endLine();
      set(run, from + index, from + index + letter.length, size);
    }
  };

  for (let first = 0, last = 0; first < pieces.length; first = ++last) {
    while (pieces[last]!.ending === "Never" && last < pieces.length - 1) last++;
    const size =
      first === last ? pieces[first]!.width : widest(pieces.slice(first, last + 1), "Must");
    if (overflows(size)) endLine();
    for (let i = first; i <= last; i++) {
      const piece = pieces[i]!;
      const { run, from, to } = piece;
      if (run.box) set(run, from, to, Math.min(width, piece.width));
      else if (size > width && run.inline.look.wrap) cut(piece);
      else if (to > from) set(run, from, to, piece.width);
      if (piece.end > to) gaps.push(piece);
      gap += piece.space;
    }
    const { ending, run, end } = pieces[last]!;
    if (ending !== "Must") continue;
    // An empty line is as tall as its text would be.
    if (line.length === 0) put(run, end, end, 0);
    endLine();
  }
  if (line.length > 0) endLine();
  return lines;
}
