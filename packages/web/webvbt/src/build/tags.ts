// The style sheet: how each tag changes the text inside it, and the space that it keeps around it.
import { type Element, keyword } from "../HTML/tree.ts";
import { bodySize, type Traits } from "../text/Look.ts";

/** The space between paragraphs, in CSS pixels. */
export const paragraphGap = 12;

/** What a tag does. */
export interface TagStyle {
  readonly traits?: (outer: Traits, element: Element) => Partial<Traits>;
  /** The space above and below it. A tag that has none runs on in the line. */
  readonly gaps?: readonly [above: number, below: number];
  readonly align?: number;
  /** That of a heading. */
  readonly level?: number;
}

const paragraph = [paragraphGap, paragraphGap] as const;
const flush = [0, 0] as const;

/** The sizes of `<font>`, from 1 to 7. */
const fontSizes = [10, 12, bodySize, 16, 20, 26, 36];

function fontSize(outer: Traits, element: Element): Partial<Traits> {
  const size = keyword(element, "size");
  const step = Number.parseInt(size) + (/^[+-]/.test(size) ? 3 : 0);
  return { size: fontSizes[Math.max(1, Math.min(7, step)) - 1] ?? outer.size };
}

function heading(level: number, size: number, above: number): TagStyle {
  return { level, gaps: [above, 8], traits: () => ({ size, bold: true, leading: 1.3 }) };
}

function script(rise: number): TagStyle {
  return { traits: (outer) => ({ size: outer.size * 0.75, rise: outer.rise + outer.size * rise }) };
}

const sheet: Readonly<Record<string, TagStyle>> = {
  h1: heading(1, 26, 32),
  h2: heading(2, 20, 28),
  h3: heading(3, 16, 22),
  h4: heading(4, 14, 18),
  h5: heading(5, 13, 16),
  h6: heading(6, 12, 16),
  "p dl ul ol menu dir table blockquote figure fieldset form details": { gaps: paragraph },
  "div main section article aside nav header footer hgroup search li dd frame iframe": {
    gaps: flush,
  },
  "dt summary legend": { gaps: [8, 0], traits: () => ({ bold: true }) },
  "caption figcaption": { gaps: [6, 6], traits: () => ({ ink: "muted" }) },
  hr: { gaps: [16, 16] },
  center: { gaps: flush, align: 0.5 },
  address: { gaps: paragraph, traits: () => ({ italic: true }) },
  "pre listing xmp plaintext": {
    gaps: paragraph,
    align: 0,
    traits: () => ({ mono: true, verbatim: true, wrap: false, leading: 1.4 }),
  },
  "b strong": { traits: () => ({ bold: true }) },
  "i cite dfn var": { traits: () => ({ italic: true }) },
  em: { traits: (outer) => ({ italic: !outer.italic }) },
  "tt code kbd samp": { traits: () => ({ mono: true }) },
  "u ins": { traits: () => ({ underline: true }) },
  "s strike del": { traits: () => ({ strike: true }) },
  mark: { traits: () => ({ wash: "selection" }) },
  nobr: { traits: () => ({ wrap: false }) },
  small: { traits: (outer) => ({ size: outer.size * 0.86 }) },
  big: { traits: (outer) => ({ size: outer.size * 1.17 }) },
  font: { traits: fontSize },
  sup: script(0.36),
  sub: script(-0.2),
};

/** The style of each tag that has one. */
export const tagStyles: ReadonlyMap<string, TagStyle> = new Map(
  Object.entries(sheet).flatMap(([tags, style]) => tags.split(" ").map((tag) => [tag, style])),
);

const alignments = new Map([
  ["left", 0],
  ["top", 0],
  ["baseline", 0],
  ["center", 0.5],
  ["middle", 0.5],
  ["right", 1],
  ["bottom", 1],
]);

/** What the `align` or `valign` of `element` says, from 0 to 1. */
export function alignment(
  element: Element,
  name: "align" | "valign" = "align",
): number | undefined {
  return alignments.get(keyword(element, name));
}
