// Skia's canvas for Node, with fonts that come from npm so that every machine paints alike.
import { createRequire } from "node:module";
import { type Canvas, createCanvas, GlobalFonts } from "@napi-rs/canvas";
import type { FontSet } from "../canvas/CanvasTypesetter.ts";
import type { Context } from "../canvas/context.ts";

/** The name of each family's files, and what they call a slant. */
const dejaVu: Readonly<Record<string, readonly [family: string, slant: string]>> = {
  sans: ["Sans", "Oblique"],
  serif: ["Serif", "Italic"],
  mono: ["SansMono", "Oblique"],
};

/** The DejaVu fonts. Skia cannot tell the styles of one alias apart, so each file gets its own. */
export const bundledFonts: FontSet = {
  families: Object.keys(dejaVu),
  stackOf({ family, bold, italic }) {
    const aliases = [family, "sans"].map((name) => {
      const [stem, slant] = dejaVu[name]!;
      const style = `${bold ? "Bold" : ""}${italic ? slant : ""}`;
      return registered(`DejaVu${stem}${style && "-"}${style}`);
    });
    return aliases.join(", ");
  },
};

/** Skia's registry belongs to the process, and so does this record of what is in it. */
const known = new Set<string>();

function registered(file: string): string {
  const alias = `m3ts-${file}`;
  if (!known.has(file)) {
    const path = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`);
    GlobalFonts.registerFromPath(path, alias);
    known.add(file);
  }
  return `"${alias}"`;
}

/** The context of a new canvas. Skia has no empty canvas, so the least is one pixel. */
export function createContext(width: number, height: number): Context {
  return createCanvas(Math.max(1, width), Math.max(1, height)).getContext(
    "2d",
  ) as unknown as Context;
}

/** The canvas of `context` as a PNG file. */
export function encodePNG(context: Context): Uint8Array {
  return (context.canvas as unknown as Canvas).encodeSync("png");
}
