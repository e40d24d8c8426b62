import { Path } from "@m3ts/geometry";
import { PaintOp, Pixmap } from "@m3ts/trestle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { at, box, leafWith, show, stalePixel } from "../../../../tests/support/ui.ts";
import { HeadlessScreen } from "../src/node.ts";

test("a figure painted in pieces equals one painted whole, even if it runs off the screen", () => {
  const point = fc
    .tuple(fc.integer({ min: -200, max: 600 }), fc.integer({ min: -200, max: 500 }))
    .map((hv) => at(...hv));
  const piece = fc
    .tuple(fc.nat(380), fc.nat(280), fc.nat(200), fc.nat(200))
    .map((sides) => box(...sides));
  const op = PaintOp.fromHex("#1c4fd888");
  const photo = Pixmap.fromRGBA({
    width: 7,
    height: 5,
    data: Uint8Array.from({ length: 140 }, (_, i) => i * 37),
  });
  const v = leafWith({ repaint() {} });
  const screen = show(v, { width: 400, height: 300 });
  fc.assert(
    fc.property(
      fc.noBias(fc.tuple(point, point, point, point)),
      fc.array(piece),
      fc.nat(9),
      ([p, c1, c2, q], pieces, width) => {
        v.repaint = () => {
          const path = new Path().moveTo(p).curveTo(c1, c2, q);
          v.paintPixmap(photo, box(c1.h, c1.v, 230, 170));
          v.fill(path, { op });
          v.stroke(path, { op, width });
          v.paintRounded(box(c2.h, c2.v, 150, 90), 5 * width, op, width);
        };
        v.forceRepaint();
        for (const rect of pieces) {
          screen.flush();
          v.forceRepaint(rect);
        }
        expect(stalePixel(screen)).toBeUndefined();
      },
    ),
    { numRuns: 60 },
  );
});

test("a path that covers the screen is painted exactly once in every corner", () => {
  const all = new Path().moveTo(at(-900, -10)).lineTo(at(900, -10)).lineTo(at(0, 900)).close();
  const v = leafWith({ repaint: () => v.fill(all, { op: PaintOp.fromHex("#0008") }) });
  const screen = show(v);
  v.forceRepaint(box(50, 50, 5, 5));
  expect(
    new Set([at(0, 0), at(199, 0), at(199, 99), at(51, 51), at(9, 9)].map((pt) => screen.pixel(pt)))
      .size,
  ).toBe(1);
});

test("mistakes in a test are named", async () => {
  const screen = show(leafWith({ describe: () => ({ role: "button", name: "Yes" }) }));
  expect(() => screen.find("button", "No")).toThrow(
    'The screen has no button named "No"; it has "Yes".',
  );
  expect(() => screen.press("Ctrl+a")).toThrow('"Ctrl" in "Ctrl+a" is not Shift, Control');
  expect(() => screen.click(leafWith({}))).toThrow("not shown on the screen");
  expect(() => new HeadlessScreen({ width: 10_000, pixelRatio: 2 })).toThrow("0 to 16384 pixels");
  await expect(screen.advance(-1)).rejects.toThrow("cannot advance by -1 ms");
});
