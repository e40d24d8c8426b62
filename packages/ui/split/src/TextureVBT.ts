import { Point, Rect, type Region } from "@m3ts/geometry";
import { Leaf, PaintOp, Pixmap, type VBT } from "@m3ts/trestle";

/** What an area is filled with. */
export interface Texture {
  /** Colours the texture. */
  readonly op: PaintOp.T;
  /** The pattern. */
  readonly txt: Pixmap.T;
  /** Whether the pattern starts at the north-west corner, rather than at the origin. */
  readonly nwAlign: boolean;
}

/** `changes` over `base`, ignoring those that are `undefined`. */
export function mergeTexture(base: Texture, changes: Partial<Texture>): Texture {
  const { op = base.op, txt = base.txt, nwAlign = base.nwAlign } = changes;
  return { op, txt, nwAlign };
}

/** Fills the domain of `v` with `texture`. */
export function paintBackground(v: VBT, { op, txt, nwAlign }: Texture): void {
  v.paintTexture(v.domain, op, txt, nwAlign ? Rect.northWest(v.domain) : Point.origin);
}

/** A leaf of any size that shows a colour or a pattern. With `PaintOp.bg`, it is stretchy space. */
export class TextureVBT extends Leaf {
  #texture: Texture;

  /** Makes a leaf that is solid foreground, but for what `texture` says. */
  constructor(texture: Partial<Texture> = {}) {
    super();
    this.#texture = mergeTexture({ op: PaintOp.bgFg, txt: Pixmap.solid, nwAlign: false }, texture);
  }

  /** Changes the given parts of the texture. */
  set(texture: Partial<Texture>): void {
    this.#texture = mergeTexture(this.#texture, texture);
    this.mark();
  }

  /** The texture. */
  get(): Texture {
    return this.#texture;
  }

  /** Paints the texture. */
  override repaint(_region: Region.T): void {
    paintBackground(this, this.#texture);
  }
}
