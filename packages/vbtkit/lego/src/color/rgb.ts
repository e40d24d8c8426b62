import type { RGB } from "@m3ts/trestle";

export const black: RGB = { r: 0, g: 0, b: 0 };
export const white: RGB = { r: 1, g: 1, b: 1 };

export function gray(level: number): RGB {
  return { r: level, g: level, b: level };
}

/** The colour `fraction` of the way from `from` to `to`. */
export function mix(from: RGB, to: RGB, fraction: number): RGB {
  const between = (part: keyof RGB): number => from[part] + (to[part] - from[part]) * fraction;
  return { r: between("r"), g: between("g"), b: between("b") };
}

/** How light `color` looks, from 0 to 1. */
export function brightness({ r, g, b }: RGB): number {
  return 0.299 * r + 0.587 * g + 0.114 * b;
}

/** The colour as `#rrggbb`. */
export function toHex({ r, g, b }: RGB): string {
  const byte = (x: number): number => Math.round(Math.max(0, Math.min(1, x)) * 255);
  return `#${((byte(r) << 16) | (byte(g) << 8) | byte(b)).toString(16).padStart(6, "0")}`;
}

/** The colour `#rrggbb` or `#rrggbbaa`, without its opacity. */
export function fromHex(hex: string): RGB {
  const part = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16) / 255;
  return { r: part(1), g: part(3), b: part(5) };
}
