import { Interval, Rect } from "@m3ts/geometry";
import { HighlightVBT, Leaf, PaintOp, SizeRange } from "@m3ts/trestle";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { at, Block, box, show } from "../../../../tests/support/ui.ts";
import { HVBar, HVSplit, PackSplit, TranslateVBT } from "../src/index.ts";

const total = (numbers) => numbers.reduce((sum, n) => sum + n, 0);
const widths = (split) => split.children.map((ch) => Rect.horSize(ch.domain));
const pane = (lo, pref, most) => new Block("#000", { Hor: { lo, pref, hi: most + 1 } });

function row(width, children, options?) {
  const split = new HVSplit("Hor", children, options);
  return { split, screen: show(split, { width, height: 20 }) };
}

describe("HVSplit", () => {
  const range = fc
    .tuple(fc.nat(30), fc.nat(30), fc.nat(60))
    .map(([lo, a, b]) => ({ lo, pref: lo + a, hi: lo + a + b + 1 }));

  test("fills its domain, and respects every range when that is feasible, through adjustments and resizes", () => {
    const { split, screen } = row(1, []);
    const step = fc.record({
      width: fc.integer({ min: 1, max: 400 }),
      child: fc.nat(),
      to: fc.integer({ min: -50, max: 450 }),
    });
    fc.assert(
      fc.property(
        fc.array(range, { minLength: 1, maxLength: 7 }),
        fc.array(step, { minLength: 1, maxLength: 4 }),
        (ranges, steps) => {
          split.discard();
          split.addChildArray(ranges.map((Hor) => new Block("#000", { Hor })));
          const [least, most] = [
            total(ranges.map(({ lo }) => lo)),
            total(ranges.map(({ hi }) => hi - 1)),
          ];
          for (const { width, child, to } of steps) {
            const feasible = least <= width && width <= most;
            const check = () => {
              expect(total(widths(split))).toBe(width);
              if (feasible)
                expect(
                  widths(split).filter((size, i) => size < ranges[i].lo || size >= ranges[i].hi),
                ).toEqual([]);
            };
            screen.resize(width, 2);
            check();
            const index = child % ranges.length;
            const allowed = split.feasibleRange(split.children[index]);
            expect(Interval.isEmpty(allowed)).toBe(!feasible);
            split.adjust(split.children[index], to);
            screen.flush();
            check();
            if (feasible)
              expect(total(widths(split).slice(0, index + 1))).toBe(Interval.project(allowed, to));
          }
        },
      ),
      { numRuns: 300 },
    );
  });

  test("the feasible range is what a search of all sizes finds", () => {
    const small = fc
      .tuple(fc.nat(4), fc.nat(4))
      .map(([lo, more]) => Array.from({ length: more + 1 }, (_, i) => lo + i));
    const { split, screen } = row(12, []);
    fc.assert(
      fc.property(small, small, small, (a, b, c) => {
        split.discard();
        split.addChildArray([a, b, c].map((sizes) => pane(sizes[0], sizes[0], sizes.at(-1))));
        screen.flush();
        const found = a.flatMap((x) => b.filter((y) => c.includes(12 - x - y)).map((y) => x + y));
        const expected =
          found.length === 0
            ? Interval.empty
            : { lo: Math.min(...found), hi: Math.max(...found) + 1 };
        expect(split.feasibleRange(split.children[1])).toEqual(expected);
      }),
    );
  });

  test.each([
    ["stretches in proportion", 100, [30, 70]],
    ["shrinks in proportion", 45, [15, 30]],
    ["serves the first children when overfull", 15, [10, 5]],
    ["stretches past the limits when underfull", 180, [50, 130]],
  ])("%s", (_what, width, expected) => {
    expect(widths(row(width, [pane(10, 20, 40), pane(20, 40, 100)]).split)).toEqual(expected);
  });

  test("adjusting takes from the nearest children first, and lasts", () => {
    const { split, screen } = row(200, [
      pane(0, 50, 200),
      pane(40, 50, 200),
      pane(30, 50, 200),
      pane(0, 50, 200),
    ]);
    split.adjust(split.children[0], 85);
    screen.flush();
    expect([widths(split), split.availSize()]).toEqual([[85, 40, 30, 45], 130]);
    for (const width of [90, 0, 200]) screen.resize(width, 20);
    expect(widths(split)).toEqual([85, 40, 30, 45]);
  });

  test("an unadjustable split ignores adjust", () => {
    const { split, screen } = row(200, [new Leaf(), new Leaf()], { adjustable: false });
    split.adjust(split.children[0], 10);
    screen.flush();
    expect(widths(split)).toEqual([100, 100]);
  });

  test("its shape adds along, and intersects across", () => {
    const shapes = [
      { Hor: { lo: 1, pref: 2, hi: 4 }, Ver: { lo: 10, pref: 30, hi: 41 } },
      { Hor: SizeRange.fixed(10), Ver: { lo: 15, pref: 15, hi: 21 } },
    ];
    const { split } = row(
      50,
      shapes.map((shape) => new Block("#000", shape)),
    );
    expect([split.getShape("Hor"), split.getShape("Ver")]).toEqual([
      { lo: 11, pref: 12, hi: 14 },
      { lo: 15, pref: 20, hi: 21 },
    ]);
  });

  test("a child's height can depend on the width that it will get", () => {
    const word = () => new Block("#000", { Hor: SizeRange.fixed(40), Ver: SizeRange.fixed(10) });
    const { split } = row(50, [
      pane(60, 60, 60),
      new PackSplit([word(), word(), word()], { hgap: 0, vgap: 0 }),
    ]);
    expect([180, 140, 100].map((width) => split.getShape("Ver", width).pref)).toEqual([10, 20, 30]);
  });
});

describe("HVBar", () => {
  /** A bar of 9 pixels whose west edge starts at 120, and can go from 50 to 150. */
  function panes(bar = new HVBar()) {
    const split = new HVSplit("Hor", [pane(30, 100, 130), bar, pane(0, 71, 500)]);
    const screen = show(new HVSplit("Hor", [pane(20, 20, 20), split]));
    return { bar, split, screen, lit: () => HighlightVBT.get(bar)!.rect };
  }

  test("the highlight follows as far as the shapes allow, and the bar moves on release", () => {
    const { bar, screen, lit } = panes();
    screen.move(at(123, 50));
    screen.down();
    expect([lit(), screen.cursor]).toEqual([bar.domain, "col-resize"]);
    const follow = (h) => (screen.move(at(h, 500)), lit().west);
    expect([[93, 0, 199, 83].map(follow), bar.domain.west]).toEqual([[90, 50, 150, 80], 120]);
    screen.up();
    expect([bar.domain, lit()]).toEqual([box(80, 0, 9, 100), Rect.empty]);
  });

  test.each([
    ["a chord", (screen) => (screen.down("MouseR"), screen.up("MouseR"))],
    ["Escape", (screen) => screen.press("Escape")],
  ])("%s cancels", (_how, cancel) => {
    const { bar, screen, lit } = panes();
    screen.move(bar);
    screen.down();
    screen.move(at(70, 50));
    cancel(screen);
    screen.move(at(60, 50));
    expect(lit()).toEqual(Rect.empty);
    screen.up();
    expect(bar.domain.west).toBe(120);
  });

  test("taking the split away during a drag ends the highlight", () => {
    const { bar, split, screen } = panes();
    const parent = split.parent!;
    screen.move(bar);
    screen.down();
    parent.delete(split);
    expect(HighlightVBT.get(parent)!.rect).toEqual(Rect.empty);
  });

  test("pre, during and post can be overridden; post sees the split adjusted but not redisplayed", () => {
    const log: string[] = [];
    class Logged extends HVBar {
      pre(cd) {
        log.push(cd.clickType);
      }
      during(n) {
        log.push(`${n}`);
      }
      post(cd) {
        log.push(`${cd.clickType} ${split.division(this)} ${this.domain.west}`);
      }
    }
    const { split, screen } = panes(new Logged());
    screen.drag(at(121, 50), at(101, 50));
    expect(log).toEqual(["FirstDown", "100", "LastUp 89 120"]);
  });

  test("moves by keyboard, and says where it is", () => {
    const { bar, screen } = panes();
    const west = (key) => (screen.press(key), bar.domain.west);
    expect(["Tab", "ArrowLeft", "Shift+ArrowRight", "ArrowUp", "End", "Home"].map(west)).toEqual([
      120, 110, 111, 111, 150, 50,
    ]);
    expect(screen.find("separator")).toMatchObject({ value: 39, min: 39, max: 139, focused: true });
  });

  test("works in a column under a translation, with a texture", () => {
    const bar = new HVBar({ size: 5, op: PaintOp.fromHex("#f00") });
    const screen = show(
      new HVSplit("Ver", [
        new Leaf(),
        new TranslateVBT(new HVSplit("Ver", [new Leaf(), bar, new Leaf()])),
      ]),
      { height: 219 },
    );
    screen.drag(bar, at(5, 190));
    expect([screen.pixel(at(5, 190)), Rect.verSize(bar.domain)]).toEqual(["#ff0000", 19]);
  });

  test("outside an HVSplit it says so", () => {
    const onError = vi.fn();
    show(new PackSplit([new HVBar()]), { onError });
    expect(onError.mock.calls[0][0].message).toBe(
      "An HVBar must be a child of an HVSplit, not of PackSplit.",
    );
  });
});
