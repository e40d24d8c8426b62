import type { Axis } from "@m3ts/geometry";
import type * as Theme from "../resources/Theme.ts";
import type { Typesetter } from "../system/Device.ts";
import * as ScrnColorMap from "./ScrnColorMap.ts";
import * as ScrnCursor from "./ScrnCursor.ts";
import * as ScrnFont from "./ScrnFont.ts";
import * as ScrnPaintOp from "./ScrnPaintOp.ts";
import * as ScrnPixmap from "./ScrnPixmap.ts";

/** Pixels per millimetre, in each axis. */
export type Resolution = Readonly<Record<Axis.T, number>>;

/** The pixels per millimetre of a 96 dpi screen, which is what CSS assumes. */
export const cssResolution: number = 96 / 25.4;

/** What VBTs know of their screen: its resolution, its theme, and the oracles for its resources. */
export class ScreenType {
  /** Bits per pixel. */
  readonly depth: number = 24;
  /** Whether the pixels have colour. */
  readonly color: boolean = true;
  /** Pixels per millimetre. */
  readonly res: Resolution;
  /** The colours of the roles. */
  readonly theme: Theme.T;
  /** Finds fonts. */
  readonly font: ScrnFont.Oracle;
  /** Settles paint ops. */
  readonly op: ScrnPaintOp.Oracle;
  /** Makes and finds cursors. */
  readonly cursor: ScrnCursor.Oracle;
  /** Makes and finds pixmaps. */
  readonly pixmap: ScrnPixmap.Oracle;
  /** Makes and finds colour maps. */
  readonly cmap: ScrnColorMap.Oracle;
  readonly #typesetter: Typesetter;

  /** @internal */
  constructor(typesetter: Typesetter, res: Resolution, theme: Theme.T, like?: ScreenType) {
    if (![res.Hor, res.Ver].every((r) => r > 0 && r < Infinity)) {
      throw new RangeError(`A screen cannot have ${res.Hor}×${res.Ver} pixels per millimetre.`);
    }
    this.#typesetter = typesetter;
    this.res = res;
    this.theme = theme;
    this.font = new ScrnFont.Oracle(typesetter, res);
    this.op = new ScrnPaintOp.Oracle(theme);
    this.cursor = like?.cursor ?? new ScrnCursor.Oracle();
    this.pixmap = like?.pixmap ?? new ScrnPixmap.Oracle();
    this.cmap = like?.cmap ?? new ScrnColorMap.Oracle();
  }

  /** This type with its resolution multiplied. Cursors, pixmaps and colour maps are shared. */
  scaled(hscale: number, vscale: number = hscale): ScreenType {
    if (hscale === 1 && vscale === 1) return this;
    const res = { Hor: this.res.Hor * hscale, Ver: this.res.Ver * vscale };
    return new ScreenType(this.#typesetter, res, this.theme, this);
  }

  /** This type with other colours for some roles. Cursors, pixmaps and colour maps are shared. */
  themed(colors: Partial<Theme.T>): ScreenType {
    return new ScreenType(this.#typesetter, this.res, { ...this.theme, ...colors }, this);
  }
}
