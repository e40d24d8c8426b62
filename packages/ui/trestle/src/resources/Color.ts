/** A colour with an opacity, as `0xRRGGBBAA`. */
export type RGBA = number;

/** Red, green and blue intensities, each from 0 to 1. */
export interface RGB {
  /** Red. */
  readonly r: number;
  /** Green. */
  readonly g: number;
  /** Blue. */
  readonly b: number;
}

/** Packs four intensities, each clamped to the range 0 to 1. */
export function packColor({ r, g, b }: RGB, alpha = 1): RGBA {
  if (Number.isNaN(r + g + b + alpha)) {
    throw new RangeError(`A colour needs numbers from 0 to 1, not ${r}, ${g}, ${b}, ${alpha}.`);
  }
  const byte = (x: number): number => Math.round(Math.max(0, Math.min(1, x)) * 255);
  return ((byte(r) << 24) | (byte(g) << 16) | (byte(b) << 8) | byte(alpha)) >>> 0;
}

/** The intensities of `color`, without its opacity. */
export function unpackColor(color: RGBA): RGB {
  return {
    r: (color >>> 24) / 255,
    g: ((color >>> 16) & 255) / 255,
    b: ((color >>> 8) & 255) / 255,
  };
}

/** The opaque colour of the pixel value `0xRRGGBB`. */
export function opaqueColor(pixel: number): RGBA {
  return ((pixel << 8) | 255) >>> 0;
}

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function parseColor(hex: string): RGBA {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(hex)) {
    throw new RangeError(`${JSON.stringify(hex)} is not a colour of the form #rgb or #rrggbb[aa].`);
  }
  const digits = hex.length <= 5 ? hex.slice(1).replace(/./g, "$&$&") : hex.slice(1);
  return Number.parseInt(digits.padEnd(8, "f"), 16);
}
