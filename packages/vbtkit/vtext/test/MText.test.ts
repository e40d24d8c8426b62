import fc from "fast-check";
import { expect, test } from "vitest";
import { mapIndex, MText, TextUnit } from "../src/index.ts";
import * as rope from "../src/MText/rope.ts";
import { graphemesOf, shortText } from "./naive.ts";

const chunk = fc.tuple(fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n") }), fc.nat(400));
const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(5), fc.nat(5000)), chunk), {
  size: "medium",
  maxLength: 25,
});

test("an MText agrees with a string", () => {
  fc.assert(
    fc.property(edits, (steps) => {
      const mtext = new MText();
      let model = "";
      for (const [at, erase, [piece, times]] of steps) {
        const [begin, text] = [at % (model.length + 1), piece.repeat(times)];
        mtext.replace(begin, begin + erase, text);
        model = model.slice(0, begin) + text + model.slice(begin + erase);
        expect(mtext.getText(begin >> 1, begin + 700)).toBe(model.slice(begin >> 1, begin + 700));
        const before = model.slice(0, begin);
        const [n, start] = [before.split("\n").length - 1, before.lastIndexOf("\n") + 1];
        expect([mtext.paragraphAt(begin), mtext.paragraphStart(n)]).toEqual([n, start]);
        expect(mtext.paragraphEnd(n)).toBe(start + model.slice(start).search(/\r?\n|$/));
      }
      expect([String(mtext), mtext.paragraphCount]).toEqual([model, model.split("\n").length]);
    }),
  );
});

test("the tree stays balanced", () => {
  const isBalanced = (node) =>
    node.text !== undefined ||
    (Math.abs(node.left.height - node.right.height) <= 1 &&
      [node.left, node.right].every(isBalanced));
  fc.assert(
    fc.property(edits, (steps) => {
      let tree = rope.fromText("x".repeat(20_000));
      return steps.every(([at, erase, [piece, times]]) => {
        const begin = at % (tree.length + 1);
        tree = rope.replace(tree, begin, Math.min(tree.length, begin + erase), piece.repeat(times));
        return isBalanced(tree);
      });
    }),
  );
  let typed = rope.fromText("");
  for (let i = 0; i < 50_000; i++) typed = rope.replace(typed, i, i, "x");
  expect(typed.height).toBeLessThan(10);
});

test("indexes past the end mean the end, and bad ones are refused with nothing lost", () => {
  const mtext = new MText("abc");
  mtext.replace(7, Infinity, "d");
  expect([mtext.getChar(3), mtext.getChar(4), mtext.getText(3, 1)]).toEqual(["d", "", ""]);
  expect(() => mtext.replace(2, 1, "x")).toThrow("cannot begin at 2 and end at 1");
  for (const bad of [-1, 0.5, NaN]) expect(() => mtext.replace(bad, 2, "")).toThrow(`not ${bad}`);
  expect(() => mtext.replace(0, 1, Buffer.from("x") as never)).toThrow("holds a string");
  expect(String(mtext)).toBe("abcd");
});

test("listeners hear of real changes until they stop, and cannot edit", () => {
  const [mtext, heard] = [new MText("abc"), [] as unknown[]];
  const stop = mtext.onChange((change) => heard.push(change));
  mtext.replace(1, 2, "xyz");
  mtext.replace(1, 1, "");
  stop();
  mtext.onChange(() => mtext.replace(0, 0, "!"));
  expect(() => mtext.replace(0, 1, "")).toThrow("one of its listeners");
  expect(heard).toEqual([{ begin: 1, oldEnd: 2, newEnd: 4 }]);
});

test("mapIndex keeps a place beside the characters that survive", () => {
  const mapped = (change, side) => [0, 1, 2, 3, 4].map((index) => mapIndex(index, change, side));
  expect(mapped({ begin: 1, oldEnd: 3, newEnd: 6 }, "Left")).toEqual([0, 1, 1, 6, 7]);
  expect(mapped({ begin: 1, oldEnd: 3, newEnd: 6 }, "Right")).toEqual([0, 1, 6, 6, 7]);
  expect(mapped({ begin: 2, oldEnd: 2, newEnd: 4 }, "Left")).toEqual([0, 1, 2, 5, 6]);
  expect(mapped({ begin: 2, oldEnd: 2, newEnd: 4 }, "Right")).toEqual([0, 1, 4, 5, 6]);
});

/** The stops of `step`, from one end of `text` to the other, as the pieces between them. */
function pieces(text, step, direction) {
  const [mtext, found] = [new MText(text), [] as string[]];
  for (let at = direction > 0 ? 0 : text.length; at !== (direction > 0 ? text.length : 0);) {
    const next = step(mtext, at, direction);
    found.push(text.slice(Math.min(at, next), Math.max(at, next)));
    at = next;
  }
  return direction > 0 ? found : found.toReversed();
}

test("steps by grapheme agree with Intl.Segmenter, both ways", () => {
  const text = fc.oneof(shortText, fc.string({ unit: "binary" }), fc.string({ unit: "grapheme" }));
  const examples = [[`e${"\u0301".repeat(300)}x`], [`🇦${"🇩🇪".repeat(40)}`], ["\ud83d👍\udc4d"]] as [
    string,
  ][];
  fc.assert(
    fc.property(text, (s) => {
      expect(pieces(s, TextUnit.stepChar, 1)).toEqual(graphemesOf(s));
      expect(pieces(s, TextUnit.stepChar, -1)).toEqual(graphemesOf(s));
    }),
    { examples, numRuns: 300 },
  );
});

test("a grapheme past the limit is taken as several", () => {
  for (const direction of [1, -1]) {
    const found = pieces(`e${"\u0301".repeat(2999)}`, TextUnit.stepChar, direction);
    expect(found.map((s) => s.length)).toEqual([1024, 1024, 952]);
  }
});

test("flags pair up from the start of their run, however far back that is", () => {
  const mtext = new MText(`🇦${"🇩🇪".repeat(1000)}`);
  expect(TextUnit.stepChar(mtext, Infinity, -1)).toBe(4000);
});

test("words", () => {
  const text = "nai\u0308ve x_1 := f(y);\r\n  end ";
  expect(pieces(text, TextUnit.stepWord, 1).join("|")).toBe(
    "nai\u0308ve| x_1| :=| f|(|y|);|\r\n|  end| ",
  );
  expect(pieces(text, TextUnit.stepWord, -1).join("|")).toBe(
    "nai\u0308ve |x_1 |:= |f|(|y|);|\r\n|  |end ",
  );
  const unit = (index, kind) => {
    const { l, r } = TextUnit.extent(new MText(text), index, kind);
    return text.slice(l, r);
  };
  expect([3, 6, 12, 19, 99].map((i) => unit(i, "Word"))).toEqual([
    "nai\u0308ve",
    " ",
    ":=",
    "",
    "",
  ]);
  expect([unit(22, "Paragraph"), unit(3, "All")]).toEqual(["  end ", text]);
});
