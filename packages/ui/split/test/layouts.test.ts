import { Rect } from "@m3ts/geometry";
import { Font, Leaf, NotAChild, PaintOp, Pixmap, RawPixmap, SizeRange, Theme } from "@m3ts/trestle";
import { describe, expect, test, vi } from "vitest";
import { at, Block, box, leafWith, show } from "../../../../tests/support/ui.ts";
import {
  BorderedVBT,
  HVSplit,
  PackSplit,
  ReshapeControl,
  RigidVBT,
  TextureVBT,
  TextVBT,
  TranslateVBT,
  TSplit,
  ZSplit,
} from "../src/index.ts";

const sized = (width, height, color = "#000") =>
  new Block(color, { Hor: SizeRange.fixed(width), Ver: SizeRange.fixed(height) });
const red = PaintOp.fromHex("#f00");
/** The millimetres in `n` pixels. */
const mm = (n) => (n * 25.4) / 96;

describe("BorderedVBT", () => {
  test("has the defaults of the original, and adds its border to the child's shape", () => {
    const child = sized(30, 20, "#00f");
    const v = new BorderedVBT(child);
    expect([v.get(), v.isMarked()]).toEqual([
      { size: 0.5, op: PaintOp.bgFg, txt: Pixmap.solid },
      true,
    ]);
    const screen = show(v);
    expect([v.getShape("Hor"), child.domain]).toEqual([SizeRange.fixed(34), box(2, 2, 196, 96)]);
    expect([screen.pixel(at(1, 50)), screen.pixel(at(2, 50))]).toEqual([Theme.light.fg, "#0000ff"]);
  });

  test("changes of size and colour wait for one redisplay", () => {
    const child = new Leaf();
    const v = new BorderedVBT(child);
    const screen = show(new HVSplit("Hor", [sized(1, 1), v]));
    v.setSize(mm(10));
    v.setColor(PaintOp.pair(PaintOp.bg, red), Pixmap.gray);
    expect([v.isMarked(), child.domain.west]).toEqual([true, 3]);
    // The texture starts at the origin, and not at the filter's corner.
    expect([screen.pixel(at(1, 0)), screen.pixel(at(2, 0)), child.domain.west]).toEqual([
      "#ffffff",
      "#ff0000",
      11,
    ]);
  });

  test("may be all border, or have no child; a negative size is refused", () => {
    const child = new Leaf();
    const v = new BorderedVBT(child, { size: 20, op: red });
    const screen = show(v);
    expect([child.domain, screen.pixel(v)]).toEqual([Rect.empty, "#ff0000"]);
    v.replaceChild(undefined);
    v.setSize(0);
    expect(screen.pixel(at(0, 0))).toBe("#ffffff");
    expect(() => new BorderedVBT(child, { size: -1 })).toThrow(
      "A border must be zero or more millimetres, not -1.",
    );
    expect(child.parent).toBeUndefined();
  });
});

describe("ZSplit", () => {
  function stack() {
    const [ground, a, b] = [new Block("#000"), new Block("#f00"), new Block("#00f")];
    const split = new ZSplit(ground);
    split.insertAt(a, box(10, 10, 40, 40));
    split.insertAt(b, box(30, 30, 40, 40));
    return { split, ground, a, b, screen: show(split) };
  }

  test("the top child controls a pixel, until it is lowered or unmapped", () => {
    const { split, ground, a, b, screen } = stack();
    const top = () => [
      screen.pixel(at(40, 40)),
      [ground, a, b].indexOf(split.locate(at(40, 40)) as never),
    ];
    expect(top()).toEqual(["#0000ff", 2]);
    split.lift(b, "Bot");
    expect([top(), split.pred() === ground]).toEqual([["#ff0000", 1], true]);
    split.unmap(a);
    expect([top(), split.isMapped(a), split.getDomain(a)]).toEqual([
      ["#0000ff", 2],
      false,
      box(10, 10, 40, 40),
    ]);
    split.map(a);
    expect(top()).toEqual(["#ff0000", 1]);
    expect(() => split.map(new Leaf())).toThrow(NotAChild);
  });

  test.each([
    [ReshapeControl.chained(), box(10, 10, 40, 40)],
    [ReshapeControl.chained("E", "S"), box(210, 60, 40, 40)],
    [ReshapeControl.chained("W", "E"), box(10, 10, 240, 40)],
    [ReshapeControl.scaled, box(20, 15, 80, 60)],
  ])("reshape control %#, which a spell of emptiness does not disturb", (control, expected) => {
    const { split, a, screen } = stack();
    split.setReshapeControl(a, control);
    screen.resize(0, 0);
    expect(split.getParentDomain()).toEqual(box(0, 0, 200, 100));
    screen.resize(400, 150);
    expect(a.domain).toEqual(expected);
  });

  test("sizes stay in range, follow a new preference, and pass to a replacement", () => {
    const { split, screen } = stack();
    const [rigid, label, heir] = [sized(20, 10), new TextVBT("a"), new Leaf()];
    split.insertAt(rigid, box(5, 5, 90, 90));
    split.insertAt(label, at(100, 5));
    screen.flush();
    label.put("a longer label");
    screen.flush();
    expect([rigid.domain, Rect.horSize(label.domain)]).toEqual([
      box(5, 5, 20, 10),
      label.getShape("Hor").pref,
    ]);
    split.moveChild(rigid, box(7, 8, 20, 10));
    split.replace(rigid, heir);
    screen.flush();
    expect(heir.domain).toEqual(box(7, 8, 20, 10));
  });
});

test("a TSplit shows one child, and a fickle one takes its shape", () => {
  const pages = () => [sized(10, 10, "#f00"), sized(30, 5, "#00f")];
  const [fickle, steady] = [new TSplit(pages()), new TSplit(pages(), { fickle: false })];
  const screen = show(new PackSplit([fickle, steady]));
  expect([fickle, steady].map((v) => Rect.horSize(v.domain))).toEqual([10, 30]);
  fickle.setCurrent(fickle.nth(1));
  expect([screen.pixel(fickle), Rect.horSize(fickle.domain), fickle.nth(0)!.domain]).toEqual([
    "#0000ff",
    30,
    Rect.empty,
  ]);
  steady.delete(steady.getCurrent()!);
  expect([steady.getCurrent(), screen.pixel(steady)]).toEqual([undefined, "#ffffff"]);
  expect(() => steady.setCurrent(new Leaf())).toThrow(NotAChild);
});

test.each(["Hor", "Ver"] as const)(
  "a %s PackSplit breaks lines, and lets a long child stick out alone",
  (axis) => {
    const turn = (rect) => (axis === "Hor" ? rect : Rect.transpose(rect));
    const expected = [
      box(0, 0, 40, 10),
      box(45, 0, 55, 20),
      box(0, 25, 150, 10),
      box(0, 40, 10, 10),
    ].map(turn);
    const split = new PackSplit(
      expected.map((r) => sized(Rect.horSize(r), Rect.verSize(r))),
      { axis, hgap: mm(5), vgap: mm(5), op: red },
    );
    const screen = show(split, { width: 100, height: 100 });
    expect([split.children.map((ch) => ch.domain), screen.pixel(at(99, 99))]).toEqual([
      expected,
      "#ff0000",
    ]);
  },
);

test("a RigidVBT has its own shape in the axes that it is given", () => {
  const v = new RigidVBT(sized(1, 7), { Hor: { lo: mm(10), pref: mm(20), hi: mm(30) } });
  show(v, { pixelRatio: 2 });
  expect([v.getShape("Hor"), v.getShape("Ver")]).toEqual([
    { lo: 20, pref: 40, hi: 61 },
    SizeRange.fixed(7),
  ]);
  expect(() => new RigidVBT(undefined, { Ver: { lo: 5, pref: 1, hi: 9 } })).toThrow(
    "A rigid Ver range needs",
  );
});

test("a TranslateVBT moves its child without reshaping it", () => {
  const reshape = vi.fn();
  const child = leafWith({ reshape, repaint: () => child.paintTint(box(0, 0, 1, 1), red) });
  const [split, v] = [new ZSplit(new Leaf()), new TranslateVBT(child)];
  split.insertAt(v, box(10, 10, 20, 20));
  const screen = show(split);
  split.moveChild(v, at(50, 60));
  expect([screen.pixel(at(50, 60)), child.domain, reshape.mock.calls.length]).toEqual([
    "#ff0000",
    box(0, 0, 20, 20),
    1,
  ]);
});

test("a TextureVBT can align its texture with its corner", () => {
  const v = new TextureVBT({
    op: PaintOp.pair(PaintOp.bg, red),
    txt: Pixmap.fromBitmap(RawPixmap.fromRows(["#.."])),
  });
  const screen = show(new HVSplit("Hor", [sized(1, 1), v]));
  expect(screen.pixel(at(1, 0))).toBe("#ffffff");
  v.set({ nwAlign: true });
  expect(screen.pixel(at(1, 0))).toBe("#ff0000");
});

test("a TextVBT aligns its text, asks for room, and reports its words", () => {
  const v = new TextVBT("short", { halign: 1, valign: 0, hmargin: mm(5) });
  const screen = show(v);
  expect(v.getTextRect()).toMatchObject({ east: 195, north: 0 });
  const { lo } = v.getShape("Hor");
  v.setFont(Font.from({ size: 30 }));
  v.put("far too long to fit in here");
  expect(v.getShape("Hor").lo).toBeGreaterThan(5 * lo);
  expect([v.getTextRect().west, screen.find("text").name]).toEqual([5, v.get()]);
});
