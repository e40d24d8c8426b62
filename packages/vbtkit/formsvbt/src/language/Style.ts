// The properties that any component may have, and that its descendants inherit.
import { type Color, ColorName, type Shadow } from "@m3ts/lego";
import { Font, PaintOp, type RGB, Theme } from "@m3ts/trestle";
import { FormError } from "../errors.ts";
import { argumentsOf, asCall, type Call, type Expr, numberOf, unexpected } from "./Expr.ts";
import * as readers from "./readers.ts";

/** What is missing comes from the theme, or is the component's own default. */
export interface Style {
  readonly Color?: Color;
  readonly BgColor?: Color;
  readonly LightShadow?: Color;
  readonly DarkShadow?: Color;
  /** In millimetres. */
  readonly ShadowSize?: number;
  /** For text that the user edits or picks from. */
  readonly Font?: Font.T;
  /** For labels. */
  readonly LabelFont?: Font.T;
}

/** `style` with the property `call` applied; `undefined` if that is not an inherited property. */
export function restyle(style: Style, call: Call): Style | undefined {
  switch (call.head) {
    case "Color":
    case "BgColor":
    case "LightShadow":
    case "DarkShadow":
      return { ...style, [call.head]: readColor(call) };
    case "Font":
    case "LabelFont":
      return { ...style, [call.head]: readFont(call, style[call.head]) };
    case "ShadowSize":
      return { ...style, ShadowSize: readers.toMillimetres(Math.abs(readers.real(call))) };
    default:
      return undefined;
  }
}

/** The edge of the controls: a bevel if the style gives it a colour, and otherwise a hairline. */
export function shadowOf({ ShadowSize: size = 0.5, LightShadow, DarkShadow }: Style): Shadow.T {
  if (LightShadow === undefined && DarkShadow === undefined) return { size };
  const light = LightShadow ? opOf(LightShadow) : PaintOp.fromRGB(1, 1, 1, 0.7);
  return {
    size,
    bevel: { light, dark: DarkShadow ? opOf(DarkShadow) : PaintOp.fromRGB(0, 0, 0, 0.5) },
  };
}

/** The theme's role, the `#rgb` or `#rrggbb`, or the colour that is called `name`. */
export function colorNamed(name: string, at?: Expr["at"]): Color {
  if (isRole(name)) return name;
  const digits = /^#((?:[\da-f]{3}){1,2})$/i.exec(name)?.[1];
  if (digits) {
    const width = digits.length / 3;
    const part = (i: number): number =>
      Number.parseInt(digits.slice(i * width, (i + 1) * width), 16) / (16 ** width - 1);
    return { r: part(0), g: part(1), b: part(2) };
  }
  const color = ColorName.toRGB(name);
  if (color === undefined)
    throw new FormError(`there is no colour called ${JSON.stringify(name)}`, at);
  return color;
}

function isRole(name: string): name is Theme.Role {
  return Object.hasOwn(Theme.light, name);
}

function opOf(color: Color): PaintOp.T {
  return typeof color === "string"
    ? PaintOp.themed(color)
    : PaintOp.fromRGB(color.r, color.g, color.b);
}

/** `"name"`, `r g b`, `RGB r g b` or `HSV h s v`. */
function readColor(call: Call): Color {
  const [first] = argumentsOf(call, 1, 4);
  if (first?.kind === "text") return colorNamed(readers.text(call), first.at);
  const model = first?.kind === "symbol" ? first.value : undefined;
  if (model !== undefined && model !== "RGB" && model !== "HSV") {
    throw unexpected(first!, "a colour's name in quotes, or three numbers");
  }
  const parts = argumentsOf(call, model ? 4 : 3)
    .slice(-3)
    .map((arg) => {
      if (numberOf(arg) < 0 || numberOf(arg) > 1) throw unexpected(arg, "a number from 0 to 1");
      return numberOf(arg);
    });
  const [r = 0, g = 0, b = 0] = parts;
  return model === "HSV" ? fromHSV(r, g, b) : { r, g, b };
}

function fromHSV(hue: number, saturation: number, value: number): RGB {
  const channel = (offset: number): number => {
    const k = (offset + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1)));
  };
  return { r: channel(5), g: channel(3), b: channel(1) };
}

/** Fields of an X font name that scalable fonts have no use for. */
const ignoredTraits =
  "Foundry Width HRes VRes Spacing AvgWidth AverageWidth Registry Encoding".split(" ");

/** An X font name, or traits that change those of `inherited`. */
function readFont(call: Call, inherited: Font.T = Font.builtIn): Font.T {
  if (call.args[0]?.kind === "text") return Font.fromName(readers.text(call));
  let { face } = inherited;
  for (const arg of call.args) {
    const trait = asCall(arg);
    if (trait?.head === "Reset") face = Font.builtIn.face;
    else if (trait?.head === "Family") face = { ...face, family: readers.text(trait) };
    else if (trait?.head === "WeightName") {
      face = { ...face, weight: /bold|demi|black/i.test(readers.text(trait)) ? "bold" : "medium" };
    } else if (trait?.head === "Slant") {
      face = { ...face, slant: /^[io]/i.test(readers.text(trait)) ? "Italic" : "Roman" };
    } else if (trait?.head === "PointSize") {
      if (trait.args[0]?.value !== "*") face = { ...face, size: readSize(trait) };
    } else if (!ignoredTraits.includes(trait?.head ?? "")) {
      throw unexpected(arg, "a font's name in quotes, or Family, WeightName, Slant or PointSize");
    }
  }
  return Font.from(face);
}

function readSize(call: Call): number {
  const tenths = readers.real(call);
  if (tenths >= 10 && tenths <= 10_000) return tenths / 10;
  throw new FormError(
    `PointSize is in tenths of a point, from 10 to 10000, not ${tenths}`,
    call.at,
  );
}
