import { Rect } from "@m3ts/geometry";
import { RawPixmap } from "../resources/RawPixmap.ts";
import type { PictureImage } from "./PictureImage.ts";

/** The part `rect` of `image` as a pixmap: in colour if it has masks, and otherwise as its pixel values. */
export function decode(image: PictureImage, rect: Rect.T): RawPixmap {
  const { depth, redMask, greenMask, blueMask, alphaMask } = image.layout;
  const masks = [redMask, greenMask, blueMask, alphaMask];
  const direct = masks.some((mask) => mask !== 0);
  const raw = new RawPixmap(direct ? 32 : depth === 1 ? 1 : 8, rect);
  if (direct && alphaMask === 0) raw.pixels.fill(255);
  const line = new Uint32Array(Rect.horSize(rect));
  for (let y = rect.north; y < rect.south; y++) {
    image.readLine(rect.west, y, line);
    const start = (y - rect.north) * line.length;
    if (!direct) raw.pixels.set(line, start);
    else
      for (let c = 0; c < (alphaMask === 0 ? 3 : 4); c++)
        spread(line, masks[c]!, raw.pixels, 4 * start + c);
  }
  return raw;
}

/** Writes the field `mask` of each value, scaled to a byte, to every fourth byte of `out` from `at`. */
function spread(values: Uint32Array, mask: number, out: Uint8Array, at: number): void {
  const shift = 31 - Math.clz32(mask & -mask);
  const scale = mask === 0 ? 0 : 255 / (mask >>> shift);
  for (let i = 0; i < values.length; i++)
    out[at + 4 * i] = ((values[i]! & mask) >>> shift) * scale + 0.5;
}
