// Whatever happens to a tree, painting only the damage must give the pixels of a full repaint.
import { Path, Rect } from "@m3ts/geometry";
import {
  AnchorBtnVBT,
  BorderedVBT,
  ButtonVBT,
  HVBar,
  HVSplit,
  MenuBtnVBT,
  PackSplit,
  RigidVBT,
  TextureVBT,
  TextVBT,
  TranslateVBT,
  TSplit,
  ZSplit,
} from "@m3ts/split";
import {
  Filter,
  HighlightVBT,
  Leaf,
  PaintOp,
  Pixmap,
  Theme,
  TrestleAux,
  type VBT,
} from "@m3ts/trestle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { at, box, show, stalePixel } from "./support/ui.ts";

const color = (n) => PaintOp.fromRGB((n % 7) / 6, (n % 5) / 4, (n % 3) / 2, n % 4 === 0 ? 0.5 : 1);
const words = (n) => "Ågy fi Wavy".slice(0, n % 12);
const pick = (items, n) => items[n % items.length];

/** Stripes that scroll by copying pixels, so they have to be opaque. */
class Scroller extends Leaf {
  top = 0;
  repaint() {
    const { north, south } = this.domain;
    for (let v = north; v < Math.min(south, north + 500); v++) {
      this.paintTint(
        { ...this.domain, north: v, south: v + 1 },
        color(1 + 4 * (v - north + this.top)),
      );
    }
  }
}

class Curve extends Leaf {
  repaint() {
    const path = new Path().moveTo(Rect.northWest(this.domain));
    const { h, v } = path.currentPoint();
    path.curveTo(at(h + 60, v), at(h, v + 50), at(h + 45, v + 35));
    this.fill(path, { op: color(4) });
    this.stroke(path, { width: 3 });
  }
}

class Zoom extends Filter {
  childScreenType(st) {
    return st.scaled(1.5, 1.25);
  }
}

const makers: ((n: number) => VBT)[] = [
  (n) => new TextVBT(words(n)),
  (n) =>
    new TextureVBT({
      op: PaintOp.pair(color(n), color(n + 1)),
      txt: pick([Pixmap.solid, Pixmap.gray], n),
      nwAlign: n % 3 === 0,
    }),
  (n) => new ButtonVBT(words(n), () => {}),
  (n) => new AnchorBtnVBT(words(n), [new MenuBtnVBT("Item", () => {})]),
  () => new Scroller(),
  () => new Curve(),
  (n) => new HVSplit(pick(["Hor", "Ver"], n), [new TextVBT(words(n)), new HVBar(), new Scroller()]),
  (n) => new PackSplit([new TextVBT(words(n))], { op: color(n) }),
  () => new TSplit([new Curve(), new Scroller()]),
  (n) => {
    const split = new ZSplit(new TextureVBT({ op: color(n) }));
    split.insertAt(new Curve(), box(5, 5, 40, 30), { shadow: n % 2 === 0 });
    return split;
  },
  (n) => new BorderedVBT(new Curve(), { size: n % 3, op: color(n) }),
  (n) => RigidVBT.fromHV(new Scroller(), n % 20, n % 13),
  () => new TranslateVBT(new Scroller()),
  () => new HighlightVBT(new TextVBT("lit")),
  () => new Zoom(new TextVBT("zoom")),
];

const descendants = (v: VBT): VBT[] => [v, ...(v.isSplit() ? v.children.flatMap(descendants) : [])];

function insert(split, ch, n, rect) {
  if (split instanceof Filter) split.replaceChild(ch);
  else if (split instanceof ZSplit)
    split.insertAt(ch, rect, { shadow: n % 2 === 0, alt: pick(["Top", "Bot"], n >> 1) });
  else split.insert(pick([undefined, ...split.children], n), ch);
}

/** Each edit picks what it acts on by `a` and how by `b`, and does nothing if there is no such VBT. */
function editsOf(screen, roots: VBT[]) {
  const { trestle } = screen;
  const all = () => roots.flatMap(descendants);
  const some = (type, n) =>
    pick(
      all().filter((v) => v instanceof type),
      n,
    );
  const split = (n) =>
    pick(
      all().filter((v) => v.isSplit()),
      n,
    );
  const child = (n) =>
    pick(
      all().filter((v) => !roots.includes(v) && !(v instanceof HVBar)),
      n,
    );
  const layer = (n) =>
    pick(
      all().filter((v) => !roots.includes(v) && v.parent instanceof ZSplit),
      n,
    );
  const window = (n) => pick(trestle.getWindows(), n);
  const on = (v, edit) => v && edit(v);
  return {
    insert: (a, b, rect) => insert(split(a), pick(makers, b)(a), b, rect),
    delete: (a) => on(child(a), (v) => v.parent.delete(v)),
    replace: (a, b) => on(child(a), (v) => v.parent.replace(v, pick(makers, b)(a))),
    reorder: (a, b) =>
      on(child(a), (v) => v.parent.move(pick([undefined, ...v.parent.children], b), v)),
    reparent: (a, b, rect) =>
      on(child(a), (v) => (v.parent.delete(v), insert(split(b), v, a, rect))),
    place: (a, _b, rect) => on(layer(a), (v) => v.parent.moveChild(v, rect)),
    map: (a, b) => on(layer(a), (v) => v.parent[pick(["map", "unmap", "lift"], b)](v)),
    turnPage: (a, b) => on(some(TSplit, a), (v) => v.setCurrent(pick(v.children, b))),
    adjust: (a, b) => on(some(HVBar, a), (v) => v.parent.adjust(v, b % 200)),
    put: (a, b) => some(TextVBT, a)?.put(words(b)),
    border: (a, b) =>
      on(some(BorderedVBT, a), (v) => (b % 2 ? v.setSize(b % 5) : v.setColor(color(b)))),
    scroll: (a, b) =>
      on(some(Scroller, a), (v) => ((v.top += b % 9), v.scroll(v.domain, at(0, -(b % 9))))),
    highlight: (a, b, rect) =>
      HighlightVBT[b % 3 ? "setRect" : "invert"](pick(all(), a), rect, b % 6),
    inert: (a) => on(child(a), (v) => (v.inert = !v.inert)),
    damage: (a, _b, rect) => pick(all(), a).forceRepaint(rect),
    point: (_a, _b, rect) => trestle.pointer.move(screen.screen, Rect.southEast(rect)),
    button: () => trestle.pointer.button("MouseL", !trestle.pointer.buttons.has("MouseL")),
    drag: (_a, _b, rect) => screen.drag(Rect.northWest(rect), Rect.southEast(rect)),
    key: (a) => screen.press(pick(["Tab", "Tab", "ArrowRight", "ArrowDown", "Enter", "Escape"], a)),
    overlap: (a, _b, rect) => trestle.overlap(window(a), 0, rect),
    iconize: (a) => trestle.iconize(window(a)),
    swap: (a, b) => TrestleAux.swap(window(a), window(b)),
    warp: (_a, _b, rect) => TrestleAux.warpCursor(0, Rect.southEast(rect), trestle),
    resize: (a, b) => screen.resize(150 + (a % 120), 100 + (b % 100), pick([1, 1, 1.25, 2], a + b)),
    theme: (a) => screen.screen.configure({ theme: pick([Theme.light, Theme.dark], a) }),
  };
}

test("the incrementally painted screen equals a full repaint", () => {
  const kinds = [...Object.keys(editsOf({}, [])), "insert", "insert", "insert", "place", "scroll"];
  const rect = fc.tuple(
    fc.integer({ min: -20, max: 200 }),
    fc.integer({ min: -20, max: 150 }),
    fc.nat(140),
    fc.nat(110),
  );
  const edit = fc.tuple(fc.constantFrom(...kinds), fc.nat(999), fc.nat(999), rect);
  const frames = fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), {
    maxLength: 16,
    size: "max",
  });
  fc.assert(
    fc.property(fc.noBias(frames), (batches) => {
      const screen = show(undefined, { width: 260, height: 190 });
      const roots = [
        new ZSplit(makers[6](4)),
        new HVSplit("Ver", [makers[3](5), makers[9](2), makers[12](0)]),
        makers[8](0),
      ];
      ["fill" as const, box(90, 10, 150, 130), box(20, 80, 120, 90)].forEach((place, i) =>
        screen.install(roots[i], { at: place }),
      );
      const edits = editsOf(screen, roots);
      for (const batch of batches) {
        for (const [kind, a, b, sides] of batch) edits[kind](a, b, box(...sides));
        expect(stalePixel(screen)).toBeUndefined();
      }
    }),
    { numRuns: Number(process.env.REPAINT_RUNS ?? 40) },
  );
}, 600_000);
