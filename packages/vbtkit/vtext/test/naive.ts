// The oracle: a layout of the whole text at once, from Intl.Segmenter and the rules in the README.
import fc from "fast-check";

/** A proportional font with fractional widths, in which a longer grapheme is wider. */
export const metrics = {
  ascent: 8,
  descent: 2,
  advance: (text) => ({ " ": 3, i: 2.25, W: 11.5 })[text] ?? 5 + text.length,
};

const segmenter = new Intl.Segmenter();
export const graphemesOf = (text) => Array.from(segmenter.segment(text), (s) => s.segment);

function widthOf(grapheme, x) {
  if (grapheme === "\t") return Math.ceil((x + 1.5) / 24) * 24 - x;
  return grapheme < " " ? 12 : metrics.advance(grapheme);
}

/** Every screen line of `text`. */
export function naiveLines(text, avail) {
  const lines: { from: number; to: number; turned: boolean; width: number }[] = [];
  let from = 0;
  for (const paragraph of text.split(/(?<=\n)/).concat(text.endsWith("\n") ? [""] : [])) {
    const end = from + paragraph.length;
    let rest = graphemesOf(paragraph.replace(/\r?\n$/, ""));
    do {
      const edges = [0];
      for (const g of rest) {
        if (edges.at(-1)! > avail) break;
        edges.push(edges.at(-1)! + widthOf(g, edges.at(-1)));
      }
      const hangs = (n) => edges[n]! > avail && /^[ \t]/.test(rest[n - 1]!);
      let n = edges.length - 1;
      if (n > 1 && edges[n]! > avail && !hangs(n)) n--;
      if (n < rest.length) n = rest.slice(0, n).findLastIndex((g) => /^[ \t\-中]/.test(g)) + 1 || n;
      const width = Math.ceil(edges[hangs(n) ? n - 1 : n]!);
      const turned = n < rest.length;
      const to = turned ? from + rest.slice(0, n).join("").length : end;
      lines.push({ from, to, turned, width });
      [from, rest] = [to, rest.slice(n)];
    } while (rest.length > 0);
  }
  return lines;
}

/** The number of the line that a caret at `place` is on. */
export const lineOf = (lines, place) => lines.findLastIndex((line) => line.from <= place);

const plain = ["a", "i", "W", " ", " ", "word ", "unbreakable", "-", "\t", "中"];
const hard = [
  "\u0301",
  "👍",
  "🏽",
  "\u200d",
  "🇩",
  "\ufe0f",
  "ᄀ",
  "ᅡ",
  "क्",
  "ष",
  "\u0600",
  "\r",
  "\x01",
];
const stringOf = (pieces, maxLength) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: "max" });

/** Text with everything that is hard to lay out. */
export const shortText = stringOf([...plain, ...plain, ...hard, "\n", "\n", "\r\n"], 60);

/** That, and paragraphs long enough for checkpoints. */
export const anyText = fc.oneof(
  { weight: 4, arbitrary: shortText },
  fc
    .tuple(stringOf([...plain, "e\u0301"], 40), shortText)
    .map(([a, b]) => a.repeat(40) + b + a.repeat(20)),
);

/** An edit, whose place is taken modulo the length. */
export const anyEdit = fc.record({
  at: fc.nat(),
  erase: fc.oneof(fc.nat(3), fc.nat(80)),
  text: stringOf([...plain, ...hard, "\n"], 4),
});

export function apply(mtext, { at, erase, text }) {
  const begin = at % (mtext.length + 1);
  mtext.replace(begin, begin + erase, text);
}
