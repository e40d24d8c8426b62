/**
 * Pixels in your own memory, in any format that X could take. Here is one ramp at five depths:
 * a dithered bitmap, colour-mapped bytes, big-endian 5-6-5, packed 24-bit, and 32-bit with opacity.
 * @title Picture
 * @group Painting
 * @height 400
 */
import { Rect } from "@m3ts/geometry";
import { type ImageFormat, Leaf, Picture, type VBT } from "@m3ts/trestle";
import { column } from "../parts.ts";

type Shader = (r: number, g: number, x: number, y: number) => number;
const bits = (level: number, n: number) => Math.floor(level * 2 ** n);

const formats: [Partial<ImageFormat>, Shader][] = [
  [{ depth: 1 }, (r, _, x, y) => Number(r > (x * 0.755 + y * 0.57) % 1)],
  [{ depth: 8 }, (r, g) => 36 * Math.floor(6 * r) + 6 * Math.floor(6 * g) + 4],
  [
    { depth: 16, byteOrder: "MSBFirst" },
    (r, g) => (bits(r, 5) << 11) | (bits(g, 6) << 5) | 25,
  ],
  [
    { depth: 24, bitsPerPixel: 24 },
    (r, g) => (bits(r, 8) << 16) | (bits(g, 8) << 8) | 204,
  ],
  [
    { depth: 32, alphaMask: 0xff000000 },
    (r, g) => (bits(1 - r, 7) << 25) | (bits(g, 8) << 8) | 204,
  ],
];

function ramp([layout, shader]: (typeof formats)[number]): VBT {
  return new (class extends Leaf {
    #picture: Picture | undefined;

    override reshape(): void {
      const [w, h] = [Rect.horSize(this.domain), Rect.verSize(this.domain)];
      const image = Picture.makeImage(this.st, w, h, layout);
      image.data = new Uint8Array(image.byteLength);
      for (let y = 0; y < h; y++) {
        for (let x = 0; x < w; x++) {
          image.putPixel(x, y, shader(x / w, y / h, x, y));
        }
      }
      this.#picture = Picture.fromImage(this.st, image);
    }

    override repaint(): void {
      this.#picture?.paint(this, { delta: Rect.northWest(this.domain) });
    }
  })();
}

export default function pictures(): VBT {
  return column(...formats.map(ramp));
}
