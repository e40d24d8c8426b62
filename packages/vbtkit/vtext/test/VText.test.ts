import { Region } from "@m3ts/geometry";
import { Leaf, PaintOp, Theme } from "@m3ts/trestle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { at, show, stalePixel } from "../../../../tests/support/ui.ts";
import { MText, VTBase, VText } from "../src/index.ts";
import { anyEdit, apply, shortText } from "./naive.ts";

class Pane extends Leaf {
  vtext: VText;
  repainted: Region.T[] = [];

  constructor(mtext, options = {}) {
    super();
    this.vtext = new VText(mtext, this, options);
  }

  override reshape() {
    this.vtext.move(this.domain);
  }

  override redisplay() {
    this.vtext.update();
  }

  override repaint(region) {
    this.repainted.push(region);
    this.vtext.repaint(region);
  }
}

const styles = ["Highlight", "Inverse", "Gray", "Underline", "ThinUnderline", "Box"] as const;

test("after any changes, the pixels equal those of a fresh VText", () => {
  const place = fc.nat(120);
  const step = fc.oneof(
    {
      weight: 3,
      arbitrary: anyEdit.map(
        (edit) =>
          ({ vtext }) =>
            apply(vtext.mtext, edit),
      ),
    },
    place.map(
      (index) =>
        ({ vtext }) =>
          void (vtext.caret.place = { index }),
    ),
    fc.tuple(fc.nat(5), place, fc.nat(30)).map(
      ([n, l, size]) =>
        ({ marks }) =>
          marks[n].move(l, l + size),
    ),
    fc.tuple(fc.nat(5), fc.constantFrom(...styles)).map(
      ([n, style]) =>
        ({ marks }) =>
          void (marks[n].options = { style }),
    ),
    fc
      .tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }))
      .map(([h, v]) => ({ pane }) => {
        pane.vtext.view.scrollBy(at(h, v));
        pane.mark();
      }),
  );
  const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 5 });
  const size = { width: 120, height: 80 };
  fc.assert(
    fc.property(shortText, fc.boolean(), batches, (text, wrap, steps) => {
      const pane = new Pane(new MText(text), { wrap });
      const { vtext } = pane;
      const marks = styles.map((style, n) => vtext.createInterval(n * 9, n * 9 + 12, { style }));
      const screen = show(pane, size);
      vtext.caret.on = true;
      for (const batch of steps) {
        for (const act of batch) act({ pane, vtext, marks });
        expect(stalePixel(screen)).toBeUndefined();
      }
      const fresh = new Pane(new MText(String(vtext.mtext)), { wrap });
      const freshScreen = show(fresh, size);
      for (const { left, right, options } of marks)
        fresh.vtext.createInterval(left, right, options);
      Object.assign(fresh.vtext.caret, { on: true, place: vtext.caret.place });
      const { start, topOffset, left, rect, lineWidth, lineSpacing } = vtext.view;
      let above = 0;
      for (let index = 0; index < start.at; above++)
        index = VTBase.computeLine(vtext.view, lineWidth, index).to;
      fresh.vtext.view.scrollBy(at(rect.west - left, above * lineSpacing + topOffset));
      expect(Buffer.compare(screen.capture().pixels, freshScreen.capture().pixels)).toBe(0);
    }),
    { numRuns: 40 },
  );
});

test("an edit repaints only its own line, in every VText that shows the text", () => {
  const mtext = new MText("one\ntwo\nthree\nfour");
  const panes = [new Pane(mtext), new Pane(mtext, { wrap: false })];
  const screens = panes.map((pane) => show(pane));
  mtext.replace(5, 5, "w");
  for (const [i, { repainted, vtext }] of panes.entries()) {
    repainted.length = 0;
    screens[i]!.flush();
    const rows = repainted.map(Region.boundingBox).map(({ north, south }) => [north, south]);
    expect(rows).toEqual([[vtext.view.topOf(1), vtext.view.topOf(2)]]);
  }
});

test("intervals follow their characters, are layered, and go when deleted", () => {
  const pane = new Pane(new MText("a      b"));
  const { vtext } = pane;
  const screen = show(pane);
  const red = vtext.createInterval(1, 7, { tint: PaintOp.fromHex("#f00"), layer: 1 });
  vtext.createInterval(1, 7);
  vtext.mtext.replace(7, 7, "yy");
  vtext.mtext.replace(1, 1, "x");
  expect([red.left, red.right]).toEqual([2, 8]);
  const { west, north } = vtext.caretRect({ index: 5 });
  expect(screen.pixel(at(west, north))).toBe("#ff0000");
  red.delete();
  expect(screen.pixel(at(west, north))).toBe(Theme.light.selection);
  expect(() => red.move(3, 2)).toThrow("from 3 to 2");
});

test("a highlight hides the inverse beneath it, ink and all, but not coloured text", () => {
  const pixelsWith = (...layers) => {
    const pane = new Pane(new MText("word"));
    for (const options of [...layers, { style: "Highlight" }])
      pane.vtext.createInterval(0, 4, options);
    return show(pane).capture().pixels;
  };
  expect(Buffer.compare(pixelsWith({ style: "Inverse" }), pixelsWith())).toBe(0);
  expect(Buffer.compare(pixelsWith({ style: "Gray" }), pixelsWith())).not.toBe(0);
});

test("the caret blinks, and then rests, lit", async () => {
  const pane = new Pane(new MText(""));
  const screen = show(pane);
  const { west, north } = pane.vtext.caretRect();
  const colors: string[] = [];
  pane.vtext.caret.on = true;
  for (const ms of [100, 500, 500, 15_000, 530]) {
    await screen.advance(ms);
    colors.push(screen.pixel(at(west, north)));
  }
  const { fg, bg } = Theme.light;
  expect(colors).toEqual([fg, bg, fg, fg, fg]);
});

test("a BOM and CRLF show as a clean text does, and a closed VText lets go", () => {
  const [clean, saved] = ["a b\nc", "\ufeffa b\r\nc"].map((text) => new Pane(new MText(text)));
  expect(Buffer.compare(show(clean).capture().pixels, show(saved).capture().pixels)).toBe(0);
  clean!.vtext.close();
  clean!.unmark();
  clean!.vtext.mtext.replace(0, 0, "x");
  expect(clean!.isMarked()).toBe(false);
});
