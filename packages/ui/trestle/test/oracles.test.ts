import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, box, show } from "../../../../tests/support/ui.ts";
import { Cursor, Font, Leaf, PaintOp, RawPixmap, ScrnCursor } from "../src/index.ts";

const screenType = () => show().screen.type;

describe("cursors", () => {
  const raw = {
    plane1: RawPixmap.fromRows(["..##"]),
    plane2: RawPixmap.fromRows([".#.#"]),
    hotspot: at(1, 0),
    color1: { r: 1, g: 0, b: 0 },
    color2: { r: 0, g: 1, b: 0 },
    color3: { r: 0, g: 0, b: 1 },
  };

  test("the planes choose the colours", () => {
    const v = new Leaf();
    const screen = show(v);
    v.setCursor(Cursor.fromRaw(raw));
    screen.move(v);
    const { image, hotspot } = screen.cursor as Exclude<ScrnCursor.Shape, string>;
    expect([0, 1, 2, 3].map((h) => image.get(at(h, 0)))).toEqual([
      0, 0xff0000ff, 0x00ff00ff, 0x0000ffff,
    ]);
    expect(hotspot).toEqual(at(1, 0));
  });

  test("a name passes to the latest cursor, and unloading makes one anonymous", () => {
    const { cursor } = screenType();
    const [first, second] = [cursor.load(raw, "mine"), cursor.load(raw, "mine")];
    expect(first.id).not.toBe(second.id);
    first.unload();
    expect(cursor.lookup("mine")).toBe(second);
    expect(cursor.builtIn(Cursor.fromName("mine"))).toBe(second);
    second.unload();
    expect([cursor.lookup("mine"), cursor.list("mine")]).toEqual([undefined, []]);
    expect(second.localize()).toEqual(raw);
  });

  test("a handle keeps its own copy, cropped to the largest size", () => {
    const { cursor } = screenType();
    const plane = new RawPixmap(1, box(0, 0, 100, 10));
    const handle = cursor.load({ ...raw, plane1: plane, plane2: plane });
    plane.set(at(0, 0), 1);
    const { plane1 } = handle.localize();
    expect([plane1.bounds, plane1.get(at(0, 0))]).toEqual([box(0, 0, cursor.width, 10), 0]);
    expect(() => cursor.load({ ...raw, plane1: plane })).toThrow(ScrnCursor.Failure);
  });

  test("the predefined cursors exist, and outlast their names", () => {
    const { cursor } = screenType();
    expect(cursor.builtIn(Cursor.dontCare)).toBe(ScrnCursor.dontCare);
    cursor.lookup("wait")!.unload();
    expect(cursor.builtIn(Cursor.notReady).shape).toBe("wait");
    expect(() => cursor.builtIn(Cursor.textPointer).localize()).toThrow(ScrnCursor.Failure);
    expect([cursor.list("*-resize").length, cursor.list("??-resize", 9)]).toEqual([
      1,
      ["ew-resize", "ns-resize"],
    ]);
  });

  test("patterns agree with regular expressions", () => {
    const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
    const { pixmap } = screenType();
    fc.assert(
      fc.property(word(["a", "b", "*", "?"]), word(["a", "b", "*"]), (pattern, name) => {
        const handle = pixmap.load(raw.plane1, name);
        const expected = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`).test(
          name,
        );
        const found = pixmap.list(pattern);
        handle.unload();
        expect(found).toEqual(expected ? [name] : []);
      }),
      { numRuns: 1000 },
    );
  });
});

describe("fonts", () => {
  test.each([
    ["-*-helvetica-bold-r-*-*-*-120-*-*-*-*-*-*", "helvetica bold Roman 12"],
    ["-adobe-Times-medium-i-normal--0-140-75-75-p-0-iso8859-1", "times medium Italic 14"],
    ["-*-courier-*-o-*-*-16-*-*-*-*-*-*-*", "courier medium Italic 12"],
    ["-*-helvetica-bold-r-*-100-*", "helvetica bold Roman 10"],
    ["*-times-bold-r-*-240-*", "times bold Roman 24"],
    ["-*-helvetica-bold-r-*120*", "helvetica bold Roman 12"],
    ["-*-new century schoolbook-demibold-r-*-*-*-80-*", "new century schoolbook bold Roman 8"],
    ["-*-*-*-*-*-*-*-100-*-*-m-*-*-*", "mono medium Roman 10"],
    ["-*-times-*-r-*-*-*-11?-*-*-*-*-iso8859-1", "times medium Roman 11"],
    ["-*-Courier New-Normal-R-*-*-*-100-*-*-P-*-iso8859-1", "courier new medium Roman 10"],
    ["fixed", "fixed medium Roman 9.75"],
    ["10x20", "fixed medium Roman 14"],
  ])("%s", (name, expected) => {
    const { font } = screenType();
    const found = font.lookup(name);
    const { family, weight, slant, size } = found.face;
    expect(`${family} ${weight} ${slant} ${size}`).toBe(expected);
    expect(font.lookup(found.name).face.size).toBeCloseTo(size, 0);
  });

  test("what is missing fails in the oracle, and falls back in a Font.T", () => {
    const { font } = screenType();
    expect(() => font.lookup("-*-papyrus-*")).toThrow('No font matches "-*-papyrus-*".');
    expect([font.match("papyrus"), font.match("times", { weightName: "feather" })]).toEqual([
      [],
      [],
    ]);
    expect(font.match("times", { slant: "Any", maxResults: 9 })).toHaveLength(4);
    expect(font.builtIn(Font.fromName("papyrus"))).toBe(font.builtIn(Font.builtIn));
    expect(font.builtIn(Font.fromName("papyrus", "courier")).face.family).toBe("courier");
  });

  test("advances add up, and the faces differ as they should", () => {
    const { font } = screenType();
    const advance = (traits, text) => font.builtIn(Font.from(traits)).advance(text);
    const letters = Array.from("office AVATAR\0");
    expect(advance({}, letters.join(""))).toBeCloseTo(
      letters.reduce((sum, c) => sum + advance({}, c), 0),
      1,
    );
    expect(advance({ family: "mono" }, "iii")).toBe(advance({ family: "mono" }, "WWW"));
    expect(advance({ weight: "bold" }, "weight")).toBeGreaterThan(advance({}, "weight"));
  });
});

test("colour maps find the nearest colour, and refuse a bad write whole", () => {
  const { cmap } = screenType();
  const [standard, mine] = [cmap.standard(), cmap.create({ name: "mine", preLoaded: false })];
  const rgb = { r: 1, g: 0, b: 0 };
  expect(standard.read()[standard.fromRGB({ r: 0.95, g: 0.02, b: 0 })].rgb).toEqual(rgb);
  expect(() => standard.write([])).toThrow("read-only");
  expect(() =>
    mine.write([
      { pix: 1, rgb },
      { pix: 256, rgb },
    ]),
  ).toThrow("no entry 256");
  expect(cmap.lookup("mine")!.read()[1].rgb).toEqual({ r: 0, g: 0, b: 0 });
});

test("paint ops from the oracle serve as any other", () => {
  const v = new Leaf();
  const screen = show(v);
  v.paintTint(v.domain, v.st!.op.opaque(0x123456));
  v.paintTint(box(0, 0, 1, 1), v.st!.op.swap(0x123456, 0x00ff00));
  expect([screen.pixel(v), screen.pixel(at(0, 0))]).toEqual(["#123456", "#00ff00"]);
  expect(v.st!.op.builtIn(PaintOp.transparentBg)).toEqual({ zero: undefined, one: 0xffffffff });
});
