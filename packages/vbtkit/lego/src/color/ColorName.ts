// Colours by name: those of X11, after any number of modifiers such as "VeryPale" or "Reddish".
import type { RGB } from "@m3ts/trestle";
import cssColors from "color-name";
import { black, brightness, gray, mix, white } from "./rgb.ts";

export { toHex } from "./rgb.ts";

/** Where X11 has a name that CSS lacks, or means something else by it. */
const x11Colors: Record<string, readonly [number, number, number]> = {
  goldenrodyellow: [250, 250, 210],
  gray: [190, 190, 190],
  green: [0, 255, 0],
  grey: [190, 190, 190],
  maroon: [176, 48, 96],
  navyblue: [0, 0, 128],
  olivegreen: [85, 107, 47],
  purple: [160, 32, 240],
  violetred: [208, 32, 144],
};

/** How far a modifier goes, when not the usual third of the way. */
const degrees: Record<string, number> = {
  veryveryslightly: 1 / 16,
  veryslightly: 1 / 8,
  slightly: 1 / 4,
  somewhat: 3 / 8,
  rather: 1 / 2,
  quite: 5 / 8,
  veryveryvery: 15 / 16,
  veryvery: 7 / 8,
  very: 3 / 4,
};

/** What each modifier moves a colour towards. */
const goals: Record<string, (color: RGB) => RGB> = {
  light: () => white,
  pale: () => white,
  dark: () => black,
  dim: () => black,
  drab: dulled,
  weak: dulled,
  dull: dulled,
  vivid: purest,
  strong: purest,
  bright: purest,
  reddish: () => ({ r: 1, g: 0, b: 0 }),
  greenish: () => ({ r: 0, g: 1, b: 0 }),
  bluish: () => ({ r: 0, g: 0, b: 1 }),
  yellowish: () => ({ r: 1, g: 1, b: 0 }),
};

/** How bright the variants 1 to 4 of a colour are. */
const variants = [1, 0.932, 0.804, 0.548];

/** The colour called `name`, whatever its case and spaces; `undefined` if there is none. */
export function toRGB(name: string): RGB | undefined {
  const plain = name.replace(/\s/g, "").toLowerCase().replaceAll("medium", "slightlydark");
  const modifiers = [...plain.matchAll(modifierPattern())];
  const base = basic(plain.slice(modifiers.reduce((length, [text]) => length + text.length, 0)));
  return (
    base &&
    modifiers.reduceRight(
      (color, [, degree, goal]) =>
        mix(color, goals[goal!]!(color), degree ? degrees[degree]! : 1 / 3),
      base,
    )
  );
}

/** The names without modifiers or numbers, in lower case and in order. */
export function nameList(): string[] {
  const names = Object.keys({ ...cssColors, ...x11Colors });
  return names.filter((name) => !name.startsWith("medium") && !modifierPattern().test(name)).sort();
}

function modifierPattern(): RegExp {
  return new RegExp(`(${Object.keys(degrees).join("|")})?(${Object.keys(goals).join("|")})`, "gy");
}

function basic(name: string): RGB | undefined {
  const [, stem = "", digits] = /^([a-z]+)(\d+)?$/.exec(name) ?? [];
  const number = Number(digits);
  if (digits && /^gr[ae]y$/.test(stem)) return number <= 100 ? gray(number / 100) : undefined;
  const tables: (typeof x11Colors)[] = [x11Colors, cssColors];
  const bytes = tables.find((table) => Object.hasOwn(table, stem))?.[stem];
  const level = digits ? variants[number - 1] : 1;
  if (bytes === undefined || level === undefined) return undefined;
  const full = (digits && Math.max(...bytes)) || 255;
  const [r, g, b] = bytes.map((byte) => (byte * level) / full);
  return { r: r!, g: g!, b: b! };
}

function dulled(color: RGB): RGB {
  return gray(brightness(color));
}

function purest(color: RGB): RGB {
  const { r, g, b } = color;
  const [lo, hi] = [Math.min(r, g, b), Math.max(r, g, b)];
  const spread = (x: number): number => (x - lo) / (hi - lo);
  return lo === hi ? color : { r: spread(r), g: spread(g), b: spread(b) };
}
