import { Rect } from "@m3ts/geometry";
import { HVSplit } from "@m3ts/split";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { at, Block, box, leafWith, show } from "../../../../tests/support/ui.ts";
import { Filter, Leaf, NotAChild, SizeRange, TreeError, type VBT, ZSplit } from "../src/index.ts";

function chain(depth, leaf: VBT = new Leaf()) {
  let v = leaf;
  for (let level = 1; level < depth; level++) v = new Filter(v);
  return v;
}

describe("editing", () => {
  test("a split's children follow an array", () => {
    const edit = fc.tuple(
      fc.constantFrom("insert", "delete", "move", "replace"),
      fc.nat(),
      fc.nat(),
    );
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 40 }), (edits) => {
        const split = new HVSplit("Hor");
        let model: VBT[] = [];
        for (const [kind, i, j] of edits) {
          const [ch, pred, fresh] = [
            model[i % model.length],
            model[(j % (model.length + 1)) - 1],
            new Leaf(),
          ];
          if (kind === "insert" || ch === undefined) {
            split.insert(pred, fresh);
            model.splice(model.indexOf(pred) + 1, 0, fresh);
          } else if (kind === "move") {
            split.move(pred, ch);
            if (pred === ch) continue;
            model = model.filter((other) => other !== ch);
            model.splice(model.indexOf(pred) + 1, 0, ch);
          } else {
            split.replace(ch, kind === "delete" ? undefined : fresh);
            model = model.flatMap((other) =>
              other !== ch ? other : kind === "delete" ? [] : fresh,
            );
            expect(ch.parent).toBeUndefined();
          }
        }
        expect(split.numChildren()).toBe(model.length);
        model.forEach((ch, i) => {
          expect(split.index(ch)).toBe(i);
          expect(split.succ(ch)).toBe(model[i + 1]);
          expect(split.pred(ch)).toBe(model[i - 1]);
        });
      }),
    );
  });

  test("a second parent, a cycle and a stranger are refused, and nothing changes", () => {
    const leaf = new Leaf();
    const inner = new HVSplit("Hor", [leaf]);
    const outer = new HVSplit("Ver", [inner]);
    expect(() => outer.addChild(leaf)).toThrow(
      "Cannot insert Leaf into HVSplit: it is already a child of HVSplit",
    );
    expect(() => inner.addChild(outer)).toThrow("a VBT cannot be inside itself");
    expect(() => outer.addChild(outer)).toThrow(TreeError);
    expect(() => inner.replace(leaf, outer)).toThrow(TreeError);
    expect(() => outer.delete(leaf)).toThrow(NotAChild);
    expect(() => outer.addChild("text" as never)).toThrow("must be a VBT");
    expect(() => new Filter(new Leaf()).addChild(new Leaf())).toThrow("has its one child already");
    expect([leaf.parent === inner, inner.numChildren(), outer.numChildren()]).toEqual([true, 1, 1]);
  });

  test("a constructor that is refused one child leaves the others free", () => {
    const leaf = new Leaf();
    expect(() => new HVSplit("Hor", [leaf, leaf])).toThrow(TreeError);
    expect(leaf.parent).toBeUndefined();
  });

  test("a window cannot be installed twice", () => {
    const leaf = new Leaf();
    const screen = show(leaf);
    expect(() => screen.install(leaf)).toThrow("Leaf is installed already.");
    expect(screen.trestle.getWindows()).toHaveLength(1);
  });

  test("a deep tree works, and a deeper one is refused", () => {
    const screen = show(chain(490, new Block("#123456")));
    screen.click(at(5, 5));
    expect(screen.pixel(at(5, 5))).toBe("#123456");
    expect(() => chain(501)).toThrow("VBTs nest at most 500 deep");
  });

  test("a tree that is too deep to install is left as it was", () => {
    const [screen, deep] = [show(), chain(498)];
    expect(() => screen.install(deep)).toThrow("nest at most");
    expect([deep.parent, screen.trestle.getWindows()]).toEqual([undefined, []]);
  });

  test("a tree that has been cut down counts as shallow again", () => {
    const top = new Filter(chain(499));
    top.replaceChild(new Leaf());
    expect(chain(100, top).parent).toBeUndefined();
  });

  test("discarding reaches every descendant", () => {
    const discard = vi.fn();
    new Filter(new HVSplit("Hor", [leafWith({ discard }), leafWith({ discard })])).discard();
    expect(discard).toHaveBeenCalledTimes(2);
  });

  test("properties are found by class", () => {
    class Base {}
    class Derived extends Base {}
    const [v, first, second, derived] = [new Leaf(), new Base(), new Base(), new Derived()];
    for (const property of [first, derived, second]) v.putProp(property);
    expect(v.getProp(Base)).toBe(second);
    v.remProp(Derived);
    expect([v.getProp(Derived), v.getProp(Base) === second]).toEqual([undefined, true]);
  });
});

describe("layout", () => {
  test("a VBT is rescreened, then reshaped; and emptied before it is detached", () => {
    const log: string[] = [];
    const v = leafWith({
      rescreen: ({ st }) => void log.push(st ? "screen" : "no screen"),
      reshape: (cd) => void log.push(`${Rect.horSize(cd.prev)} to ${Rect.horSize(cd.new)}`),
    });
    const screen = show(v);
    screen.resize(120, 100);
    screen.trestle.delete(v);
    expect(log).toEqual(["screen", "0 to 200", "200 to 120", "120 to 0", "no screen"]);
  });

  test("millimetres are real at every pixel ratio", () => {
    const v = new Leaf();
    expect(v.mmToPixels(10)).toBe(0);
    const screen = show(v, { pixelRatio: 1.5 });
    expect([v.mmToPixels(25.4), v.dip(10), v.dip(0.1)]).toEqual([144, 15, 1]);
    screen.resize(200, 100, 2);
    expect([v.mmToPixels(25.4), v.domain]).toEqual([192, box(0, 0, 400, 200)]);
  });

  test("a split can give its children another resolution and theme", () => {
    class Zoom extends Filter {
      childScreenType(st) {
        return st.scaled(2, 3).themed({ fg: "#ff0000" });
      }
    }
    const v = new Leaf();
    const zoom = new Zoom(v);
    show(zoom);
    expect([v.dip(10), v.dip(10, "Ver"), v.st!.theme.fg]).toEqual([20, 30, "#ff0000"]);
    expect(v.textWidth("Resolution") / zoom.textWidth("Resolution")).toBeCloseTo(2, 1);
  });

  test("many marks make one redisplay, parents first", async () => {
    const log: string[] = [];
    const leaf = leafWith({ redisplay: () => void log.push("leaf") });
    const filter = new Filter(leaf);
    const screen = show(filter);
    filter.redisplay = () => void log.push("filter");
    for (const v of [leaf, filter, leaf, leaf]) v.mark();
    expect([leaf.isMarked(), log]).toEqual([true, []]);
    await screen.advance(16);
    expect([leaf.isMarked(), log]).toEqual([false, ["filter", "leaf"]]);
    leaf.mark();
    leaf.unmark();
    screen.flush();
    expect(log).toHaveLength(2);
  });

  test("empty and huge domains", () => {
    const huge = new Block("#00ff00", { Ver: SizeRange.fixed(2_000_000_000) });
    class Window extends Filter {
      layout() {
        this.reshapeChild(huge, Rect.fromEdges(-1e9, 1e9, -1e9, 1e9));
      }
    }
    const screen = show(new Window(huge));
    huge.forceRepaint();
    expect(screen.pixel(at(199, 99))).toBe("#00ff00");
    screen.resize(0, 0);
    expect(huge.domain).toEqual(Rect.empty);
    screen.resize(10, 10);
    expect(screen.pixel(at(9, 9))).toBe("#00ff00");
  });
});

describe("a VBT that throws", () => {
  const fail = () => {
    throw new Error("broken");
  };

  test.each([
    "shape",
    "reshape",
    "rescreen",
    "repaint",
    "redisplay",
    "mouse",
    "position",
    "wheel",
    "key",
    "textInput",
    "copy",
    "misc",
    "describe",
  ])("in %s is reported, and its neighbour works", (method) => {
    const [onError, mouse] = [vi.fn(), vi.fn()];
    const bad = leafWith({ focusable: true, [method]: fail });
    const good = Object.assign(new Block("#0000ff"), { mouse });
    const screen = show(new HVSplit("Hor", [bad, good]), { onError });
    bad.mark();
    screen.click(bad);
    screen.wheel(bad, at(0, 1));
    screen.press("a", "Control+c");
    screen.findAll();
    screen.click(good);
    expect(onError).toHaveBeenCalledWith(new Error("broken"), bad, method);
    expect([screen.pixel(good), mouse.mock.calls.length]).toEqual(["#0000ff", 2]);
  });

  test("an illegal shape is named", () => {
    const onError = vi.fn();
    show(new HVSplit("Hor", [new Block("#000", { Hor: { lo: 5, pref: 5, hi: 5 } })]), { onError });
    expect(onError.mock.calls[0][0].message).toMatch(
      "The shape of Block needs integers 0 <= lo <= pref < hi",
    );
  });

  test("a redisplay that always marks again is stopped", () => {
    const onError = vi.fn();
    const v = leafWith({ redisplay: () => v.mark() });
    const screen = show(v, { onError });
    v.mark();
    screen.flush();
    expect(onError.mock.calls[0][0].message).toMatch("Still marked after 100 redisplays");
    expect(v.isMarked()).toBe(false);
  });
});

test("an ancestor can claim what a descendant throws", () => {
  const failing = leafWith({
    repaint() {
      throw new Error("oops");
    },
  });
  const claimed: unknown[] = [];
  const boundary = new Filter(new Filter(failing));
  boundary.childFailed = (...failure) => claimed.push(failure) > 0;
  show(boundary).flush();
  expect(claimed).toEqual([[new Error("oops"), failing, "repaint"]]);
});

describe("trouble in the middle of a frame", () => {
  const rigid = { Hor: SizeRange.fixed(50) };

  test("a child that deletes itself as it paints does not cost its sibling a repaint", () => {
    const quitter = leafWith({ shape: () => rigid.Hor, repaint: () => row.delete(quitter) });
    const sibling = leafWith({ repaint: vi.fn() });
    const row = new HVSplit("Hor", [quitter, sibling]);
    show(row);
    expect(sibling.repaint).toHaveBeenCalledOnce();
  });

  test("a child of a ZSplit may delete one above it as it paints", () => {
    const above = new Block("#ff0000");
    const stack = new ZSplit(leafWith({ repaint: () => above.parent?.delete(above) }));
    stack.insertAt(above, box(0, 0, 50, 50));
    expect(show(stack).pixel(at(9, 9))).not.toBe("#ff0000");
  });

  test("an onError that throws is logged, and the frame carries on", () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const broken = leafWith({ reshape: () => JSON.parse("{") });
    const sibling = new Block("#0000ff", rigid);
    const screen = show(new HVSplit("Hor", [broken, sibling]), { onError: () => JSON.parse("[") });
    expect([screen.pixel(sibling), log.mock.calls.length]).toEqual(["#0000ff", 1]);
  });
});
