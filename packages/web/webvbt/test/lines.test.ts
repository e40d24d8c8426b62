import fc from "fast-check";
import { expect, test } from "vitest";
import { fit, satisfy, sum } from "../src/blocks/tracks.ts";
import { fill, toPieces, widest } from "../src/text/lines.ts";
import { TypeCase } from "../src/text/Look.ts";
import { toProse } from "../src/text/prose.ts";

const type = new TypeCase(false);
const measure = (_, text) => Array.from(text).length;

/** The lines of `parts`, each an inline of its own, where every character is one unit wide. */
function wrap(parts, width, traits = {}) {
  const prose = toProse(parts.map((content) => ({ content, look: type.vary(type.body, traits) })));
  const pieces = toPieces(prose, measure);
  const lines = fill(prose.text, pieces, width, measure);
  return {
    pieces,
    lines: lines.map((line) => line.map(({ from, to }) => prose.text.slice(from, to)).join("")),
  };
}

const parts = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "c", " ", "\n", "\t") }));
const wordsOf = (all) => all.join("").split(/\s+/).filter(Boolean);

test("lines are those of a naive greedy wrap, wherever the markup divides the text", () => {
  fc.assert(
    fc.property(parts, fc.nat(20), (all, extra) => {
      const width = Math.max(1, ...wordsOf(all).map((word) => word.length)) + extra;
      const expected = wordsOf(all)
        .join(" ")
        .match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, "g"));
      expect(wrap(all, width).lines).toEqual(expected ?? []);
    }),
  );
});

test("at any width, no letter is lost and no line is too long", () => {
  fc.assert(
    fc.property(parts, fc.integer({ min: 1, max: 8 }), (all, width) => {
      const { lines, pieces } = wrap(all, width);
      expect(lines.join("").replaceAll(" ", "")).toBe(wordsOf(all).join(""));
      expect(lines.filter((line) => line.length > width || line === "")).toEqual([]);
      expect(widest(pieces, "Must")).toBe(wordsOf(all).join(" ").length);
      expect(widest(pieces, "May")).toBe(Math.max(0, ...wordsOf(all).map((word) => word.length)));
    }),
  );
});

test.each([
  ["a well-known fact", 8, ["a well-", "known", "fact"]],
  ["use the -x flag", 9, ["use the", "-x flag"]],
  ["no a\u00a0b", 4, ["no", "a\u00a0b"]],
  ["abc\u200bdef", 5, ["abc", "def"]],
  ["soft\u00adly", 9, ["softly"]],
  ["日本語、です。", 3, ["日本", "語、で", "す。"]],
  ["e\u0301e\u0301🇩🇪🇫🇷", 3, ["e\u0301", "e\u0301", "🇩🇪", "🇫🇷"]],
])("%j wraps at %i", (text, width, lines) => expect(wrap([text], width).lines).toEqual(lines));

test("preformatted text keeps its spaces and empty lines, and its tabs line up across tags", () => {
  expect(wrap(["  a", "b\tc\n\n\td\n"], 3, { verbatim: true, wrap: false }).lines).toEqual([
    "  ab    c",
    "",
    "        d",
  ]);
});

test("tracks meet every demand, and fit their total exactly", () => {
  const demand = fc.record({
    first: fc.nat(3),
    count: fc.integer({ min: 1, max: 3 }),
    size: fc.nat(300),
  });
  fc.assert(
    fc.property(fc.array(demand), fc.array(demand), fc.nat(2000), (least, best, total) => {
      const lo = satisfy([0, 0, 0, 0, 0, 0], least);
      const sizes = fit(lo, satisfy(lo, best), total);
      expect(sum(sizes)).toBe(Math.max(total, sum(lo)));
      for (const { first, count, size } of least)
        expect(sum(sizes.slice(first, first + count))).toBeGreaterThanOrEqual(size);
    }),
  );
});
