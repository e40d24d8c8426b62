// Paint ops whose colours are settled, and the oracle that settles them.
import { opaqueColor, parseColor, type RGBA } from "../resources/Color.ts";
import type * as PaintOp from "../resources/PaintOp.ts";
import type * as Theme from "../resources/Theme.ts";

/** Paints a colour, exchanges two colours, or (`undefined`) leaves the pixel alone. */
export type Ink = RGBA | readonly [RGBA, RGBA] | undefined;

/** A paint op that names no role. It serves wherever a `PaintOp.T` does. */
export interface T {
  /** For where the source is 0. */
  readonly zero: Ink;
  /** For where the source is 1. */
  readonly one: Ink;
}

/** Makes the paint ops of one screen type, whose pixel values are `0xRRGGBB`. */
export class Oracle {
  readonly #colors: ReadonlyMap<string, RGBA>;

  /** Makes the oracle for `theme`. */
  constructor(theme: Theme.T) {
    this.#colors = new Map(Object.entries(theme).map(([role, hex]) => [role, parseColor(hex)]));
  }

  /** The op that paints `pixel`. */
  opaque(pixel: number): T {
    return { zero: opaqueColor(pixel), one: opaqueColor(pixel) };
  }

  /** The op that exchanges the pixel values `p` and `q`. */
  swap(p: number, q: number): T {
    const ink = [opaqueColor(p), opaqueColor(q)] as const;
    return { zero: ink, one: ink };
  }

  /** `op` with the theme's colours in place of its roles. */
  builtIn(op: PaintOp.T): T {
    return { zero: this.#ink(op.zero), one: this.#ink(op.one) };
  }

  /** The colour that `shade` has here. */
  color(shade: PaintOp.Shade): RGBA {
    const color = typeof shade === "number" ? shade : this.#colors.get(shade);
    if (color === undefined) throw new RangeError(`The theme has no colour for "${shade}".`);
    return color;
  }

  #ink(tint: PaintOp.Tint): Ink {
    if (typeof tint === "object") return [this.color(tint[0]), this.color(tint[1])];
    return tint === undefined ? undefined : this.color(tint);
  }
}
