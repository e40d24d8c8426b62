// Reads the picture formats that forms use: PBM, PGM and PPM, plain or raw.
import { Rect } from "@m3ts/geometry";
import { Pixmap, RawPixmap } from "@m3ts/trestle";

/** Some bytes are not a picture. */
export class ImageError extends Error {
  /** `"ImageError"`. */
  override readonly name = "ImageError";
}

const [hash, newline, carriageReturn, zero] = [0x23, 0x0a, 0x0d, 0x30];

/** The pixmap in `file`, drawn for a screen of `dpi`. A PBM file gives a bitmap, whose ink is 1. */
export function fromPNM(file: Uint8Array, dpi = 96): Pixmap.T {
  // A raw picture that was saved as Windows text has a return before every byte 10, even in its pixels.
  const isMangled = file[2] === carriageReturn && file[3] === newline;
  const unmangled = (): Uint8Array =>
    file.filter((byte, i) => byte !== carriageReturn || file[i + 1] !== newline);
  return Pixmap.fromBitmap(decode(isMangled ? unmangled() : file), dpi);
}

function decode(file: Uint8Array): RawPixmap {
  const kind = file[0] === 0x50 ? (file[1] ?? 0) - zero : 0;
  if (kind < 1 || kind > 6) throw new ImageError("it is not a PBM, PGM or PPM picture");
  const [isPlain, isBitmap, channels] = [kind <= 3, kind % 3 === 1, kind % 3 === 0 ? 3 : 1];
  let at = 2;
  const number = (mostDigits = 10): number => {
    for (
      let comment = false;
      at < file.length && (comment || file[at]! <= 0x20 || file[at] === hash);
      at++
    ) {
      comment =
        file[at] === hash || (comment && file[at] !== newline && file[at] !== carriageReturn);
    }
    const start = at;
    let value = 0;
    while (at - start < mostDigits && file[at]! >= zero && file[at]! <= zero + 9) {
      value = value * 10 + file[at++]! - zero;
    }
    if (at > start) return value;
    throw new ImageError(at < file.length ? `byte ${at} should be a digit` : "it is cut short");
  };

  const [width, height, top] = [number(), number(), isBitmap ? 1 : number()];
  if (top < 1 || top > 65_535) throw new ImageError(`its samples cannot go up to ${top}`);
  const sampleBytes = top > 255 && !isPlain ? 2 : 1;
  const rowBytes = isBitmap && !isPlain ? Math.ceil(width / 8) : width * channels * sampleBytes;
  const data = ++at;
  if (rowBytes * height > file.length - data) throw new ImageError("it is cut short");
  if (isPlain) at--;
  const sample = (pixel: number): number => {
    if (isPlain) return number(isBitmap ? 1 : 10);
    if (!isBitmap) return sampleBytes === 1 ? file[at++]! : file[at++]! * 256 + file[at++]!;
    const [row, column] = [Math.floor(pixel / width), pixel % width];
    return (file[data + row * rowBytes + (column >> 3)]! >> (7 - (column & 7))) & 1;
  };

  const raw = new RawPixmap(isBitmap ? 1 : 32, Rect.fromSize(width, height));
  const level = (pixel: number): number => Math.min(255, Math.round((sample(pixel) * 255) / top));
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (isBitmap) raw.pixels[pixel] = Math.min(1, sample(pixel));
    else {
      raw.pixels.fill(level(pixel), pixel * 4, pixel * 4 + 3);
      for (let channel = 1; channel < channels; channel++)
        raw.pixels[pixel * 4 + channel] = level(pixel);
      raw.pixels[pixel * 4 + 3] = 255;
    }
  }
  return raw;
}
