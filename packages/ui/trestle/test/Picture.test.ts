import { Worker } from "node:worker_threads";
import { once } from "node:events";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { at, box, show } from "../../../../tests/support/ui.ts";
import {
  Leaf,
  PaintOp,
  Picture,
  PictureImage,
  ScreenTypeNotSupported,
  TrestleFail,
} from "../src/index.ts";

function image(width, height, layout, bytes) {
  return Object.assign(new PictureImage(width, height, layout), { data: Uint8Array.from(bytes) });
}

function pixelsOf(source: PictureImage) {
  return Array.from({ length: source.width * source.height }, (_, i) =>
    source.getPixel(i % source.width, Math.floor(i / source.width)),
  );
}

function stage() {
  const v = new Leaf();
  return { v, screen: show(v) };
}

describe("formats", () => {
  test.each([
    ["32 bits, little-endian", 1, 1, { depth: 32 }, [1, 2, 3, 0xf4], [0xf4030201]],
    [
      "24 in 32, whose spare byte is ignored",
      1,
      1,
      { byteOrder: "MSBFirst" },
      [9, 1, 2, 3],
      [0x010203],
    ],
    [
      "packed 24, with padded lines",
      1,
      2,
      { bitsPerPixel: 24 },
      [1, 2, 3, 9, 4, 5, 6, 9],
      [0x030201, 0x060504],
    ],
    [
      "16, big-endian, after an offset",
      1,
      1,
      { depth: 16, byteOrder: "MSBFirst", xoffset: 1 },
      [9, 9, 1, 2],
      [0x0102],
    ],
    ["8, with a line length", 1, 2, { depth: 8, bytesPerLine: 3 }, [1, 9, 9, 2, 9, 9], [1, 2]],
    [
      "nibbles",
      3,
      1,
      { depth: 4, bitsPerPixel: 4, byteOrder: "MSBFirst", bitmapPad: 8 },
      [0x12, 0x30],
      [1, 2, 3],
    ],
    ["bits, low first", 3, 1, { depth: 1, bitmapPad: 8 }, [0b001], [1, 0, 0]],
    [
      "bits, high first",
      3,
      1,
      { format: "XYBitmap", bitmapBitOrder: "MSBFirst", bitmapPad: 8 },
      [0b0110_0000],
      [0, 1, 1],
    ],
    [
      "bits, high first in little-endian words",
      2,
      1,
      { depth: 1, bitmapUnit: 16, bitmapPad: 16, bitmapBitOrder: "MSBFirst" },
      [0x40, 0x80],
      [1, 0],
    ],
    [
      "planes, highest first",
      2,
      1,
      { format: "XYPixmap", depth: 3, bitmapPad: 8 },
      [0b01, 0b11, 0b10],
      [6, 3],
    ],
  ])("%s", (_name, width, height, layout, bytes, expected) => {
    const source = image(width, height, layout, bytes);
    expect([source.byteLength, pixelsOf(source)]).toEqual([bytes.length, expected]);
  });

  test("pixels put in any format read back, also from a sub-image and after addPixel", () => {
    const order = fc.constantFrom("LSBFirst", "MSBFirst");
    const unit = fc.constantFrom(8, 16, 32);
    const kind = fc.constantFrom(
      ...[
        [1, 1],
        [4, 4],
        [8, 8],
        [15, 16],
        [16, 16],
        [24, 24],
        [24, 32],
        [32, 32],
      ].map(([depth, bitsPerPixel]) => ({ depth, bitsPerPixel })),
      { depth: 5, format: "XYPixmap" },
      { depth: 32, format: "XYPixmap" },
    );
    const rest = fc.record({
      byteOrder: order,
      bitmapBitOrder: order,
      bitmapUnit: unit,
      bitmapPad: unit,
      xoffset: fc.nat(9),
    });
    const values = fc.array(fc.integer({ min: 0, max: 2 ** 32 - 1 }), {
      minLength: 33,
      maxLength: 33,
    });
    fc.assert(
      fc.property(kind, rest, values, (layout, more, given) => {
        const source = new PictureImage(11, 3, { ...layout, ...more } as never);
        source.data = new Uint8Array(source.byteLength).fill(0xa5);
        given.forEach((value, i) => source.putPixel(i % 11, Math.floor(i / 11), value));
        const expected = given.map((value) => value % 2 ** layout.depth);
        expect(pixelsOf(source)).toEqual(expected);
        expect(pixelsOf(source.subImage(9, 1, 3, 1))).toEqual([expected[20], expected[21], 0]);
        source.addPixel(3);
        expect(pixelsOf(source)).toEqual(given.map((value) => (value + 3) % 2 ** layout.depth));
      }),
    );
  });

  test.each([
    [{ depth: 33 }, "depth is 1 to 32"],
    [{ depth: 24, bitsPerPixel: 16 }, "bitsPerPixel at depth 24 is 24 or 32, not 16"],
    [{ bytesPerLine: 7 }, "lines need at least 8 bytes, not 7"],
    [{ bitmapPad: 12 }, "are 8, 16 or 32"],
    [{ redMask: 0xff }, "masks are separate runs"],
    [{ redMask: 0x550000 }, "masks are separate runs"],
    [{ alphaMask: 0xff000000 }, "within its depth"],
  ])("%j is refused", (layout, message) => {
    expect(() => new PictureImage(2, 2, layout)).toThrow(message);
  });
});

describe("painting", () => {
  test.each([
    [{ depth: 1 }, [1, 0, 0, 0], "#00ff00"],
    [{ depth: 8 }, [5 * 36 + 1, 0, 0, 0], "#ff0033"],
    [{ depth: 8, redMask: 0xe0, greenMask: 0x1c, blueMask: 3 }, [0b111_000_01, 0, 0, 0], "#ff0055"],
    [{ depth: 15 }, [0x1f, 0x7c, 0, 0], "#ff00ff"],
    [{ depth: 16, byteOrder: "MSBFirst" }, [0x07, 0xf0, 0, 0], "#00ff84"],
    [{ depth: 24, redMask: 0xff, blueMask: 0xff0000 }, [1, 2, 3, 0], "#010203"],
    [{ depth: 32 }, [1, 2, 3, 0], "#030201"],
    [{ depth: 32, alphaMask: 0xff000000 }, [0, 0, 0, 0x33], "#cccccc"],
  ])("%j", (layout, bytes, color) => {
    const { v, screen } = stage();
    Picture.fromImage(v.st, image(1, 1, layout, bytes)).paint(v, {
      delta: at(5, 6),
      op: PaintOp.fromHex("#0f0"),
    });
    expect([screen.pixel(at(5, 6)), screen.pixel(at(6, 6))]).toEqual([color, "#ffffff"]);
  });

  test("is moved by delta and cut by clip", () => {
    const { v, screen } = stage();
    const picture = new Picture(v.st, 300, 1);
    for (let x = 0; x < 256; x++) picture.image!.putPixel(x, 0, x);
    picture.paint(v, { delta: at(-16, 0), clip: box(2, 0, 2, 1) });
    expect([1, 2, 3, 4].map((h) => screen.pixel(at(h, 0)))).toEqual([
      "#ffffff",
      "#000012",
      "#000013",
      "#ffffff",
    ]);
  });

  test("the free callback comes once, after the call, even when nothing shows", async () => {
    const { v, screen } = stage();
    const picture = new Picture(v.st, 1, 1);
    const freeProc = vi.fn(() => picture.image!.putPixel(0, 0, 0xff));
    picture.paint(v, { freeProc });
    picture.paint(new Leaf(), { freeProc });
    expect(freeProc).not.toHaveBeenCalled();
    await Promise.resolve();
    expect([freeProc.mock.calls.length, screen.pixel(at(0, 0))]).toEqual([2, "#000000"]);
  });

  test("another thread can write shared data", async () => {
    const { v, screen } = stage();
    const [picture, shared] = [new Picture(v.st, 1, 1), new SharedArrayBuffer(4)];
    expect(Picture.supported(v.st, true)).toBe(true);
    picture.attachData(shared);
    const code = "new Uint8Array(require('node:worker_threads').workerData).set([3, 2, 1])";
    await once(new Worker(code, { eval: true, workerData: shared }), "exit");
    picture.paint(v);
    expect(screen.pixel(at(0, 0))).toBe("#010203");
  });

  test("detaching and destroying leave the data alone, and later use is an error", () => {
    const { v } = stage();
    const [picture, data] = [
      Picture.fromImage(v.st, Picture.makeImage(v.st, 1, 1)),
      Uint32Array.of(7),
    ];
    expect(() => picture.attachData(new Uint8Array(3))).toThrow("needs 4 bytes, not 3");
    picture.attachData(data);
    expect(() => picture.image!.getPixel(1, 0)).toThrow("(1, 0) is outside the 1×1 image");
    picture.detachData();
    expect(() => picture.paint(v)).toThrow("no data attached");
    picture.destroy();
    expect(() => picture.attachData(data)).toThrow(TrestleFail);
    expect([picture.image, data[0]]).toEqual([undefined, 7]);
    expect(() => new Picture(new Leaf().st, 1, 1)).toThrow(ScreenTypeNotSupported);
    expect(() => new Picture(v.st, 1e5, 1e5)).toThrow("at most");
  });
});
