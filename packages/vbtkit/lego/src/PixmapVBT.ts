import { type Axis, Point, Rect } from "@m3ts/geometry";
import { type Accessible, Leaf, PaintOp, type Pixmap, SizeRange } from "@m3ts/trestle";

/** How a pixmap is placed and coloured. */
export interface PixmapVBTOptions {
  /** From 0, at the west, to 1, at the east; 0.5 unless given. */
  readonly halign?: number | undefined;
  /** From 0, at the north, to 1, at the south; 0.5 unless given. */
  readonly valign?: number | undefined;
  /** Millimetres kept clear on the left and on the right. */
  readonly hmargin?: number | undefined;
  /** Millimetres kept clear above and below. */
  readonly vmargin?: number | undefined;
  /** Colours a bitmap; `PaintOp.transparentFg` unless given. */
  readonly op?: PaintOp.T | undefined;
  /** Fills the domain first; transparent unless given. */
  readonly bg?: PaintOp.T | undefined;
  /** What the picture shows. Without it, assistive technology takes it for decoration. */
  readonly label?: string | undefined;
}

/** A leaf that shows a pixmap. It wants at least the room that the pixmap takes. */
export class PixmapVBT extends Leaf {
  #pixmap: Pixmap.T;
  #options: PixmapVBTOptions;

  /** Makes a leaf that shows `pixmap`. */
  constructor(pixmap: Pixmap.T, options: PixmapVBTOptions = {}) {
    super();
    this.#pixmap = pixmap;
    this.#options = options;
  }

  /** The pixmap. */
  get(): Pixmap.T {
    return this.#pixmap;
  }

  /** Changes the pixmap. */
  put(pixmap: Pixmap.T): void {
    const resized = !Rect.congruent(this.pixmapDomain(pixmap), this.pixmapDomain(this.#pixmap));
    this.#pixmap = pixmap;
    this.mark();
    if (resized) this.newShape();
  }

  /** Changes the op for a bitmap, and the background. */
  setColors(op: PaintOp.T, bg: PaintOp.T = PaintOp.transparent): void {
    this.#options = { ...this.#options, op, bg };
    this.mark();
  }

  /** Where the pixmap is painted. */
  getPixmapRect(): Rect.T {
    const { halign = 0.5, valign = 0.5 } = this.#options;
    const offset = (axis: Axis.T, align: number): number =>
      this.#margin(axis) + Math.round((Rect.size(axis, this.domain) - this.#need(axis)) * align);
    const corner = Point.moveHV(
      Rect.northWest(this.domain),
      offset("Hor", halign),
      offset("Ver", valign),
    );
    const bounds = this.pixmapDomain(this.#pixmap);
    return Rect.fromCorner(corner, Rect.horSize(bounds), Rect.verSize(bounds));
  }

  /** The pixmap with its margins, or anything larger. */
  override shape(axis: Axis.T, _n: number): SizeRange.T {
    return SizeRange.stretchy(this.#need(axis));
  }

  /** Paints the background and the pixmap. */
  override repaint(): void {
    const { op = PaintOp.transparentFg, bg = PaintOp.transparent } = this.#options;
    if (bg !== PaintOp.transparent) this.paintTint(this.domain, bg);
    this.paintPixmap(this.#pixmap, this.getPixmapRect(), { op });
  }

  /** An image, if it has a label. */
  override describe(): Accessible | undefined {
    const name = this.#options.label;
    return name === undefined ? undefined : { role: "img", name };
  }

  #margin(axis: Axis.T): number {
    const mm = this.#options[axis === "Hor" ? "hmargin" : "vmargin"] ?? 0;
    return Math.round(this.mmToPixels(mm, axis));
  }

  #need(axis: Axis.T): number {
    return Rect.size(axis, this.pixmapDomain(this.#pixmap)) + 2 * this.#margin(axis);
  }
}
