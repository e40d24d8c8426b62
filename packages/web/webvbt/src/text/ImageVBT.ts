import { type Axis, type Point, Rect } from "@m3ts/geometry";
import { type Accessible, Leaf, PaintOp, type Pixmap, SizeRange } from "@m3ts/trestle";

/** What the markup says of an image. Sizes are CSS pixels. */
export interface ImageMarkup {
  readonly alt: string | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly isMap: boolean;
}

/** In CSS pixels: a thin image that the markup enlarges grows no longer than this. */
const maxSide = 65_535;

/** An image in a line. It keeps its proportions when the line is too narrow for it. */
export class ImageVBT extends Leaf {
  readonly markup: ImageMarkup;
  #state: Pixmap.T | "Awaited" | "Missing";

  constructor(markup: ImageMarkup, awaited: boolean) {
    super();
    this.markup = markup;
    this.#state = awaited ? "Awaited" : "Missing";
  }

  /** The text to set in its place: always if it is missing, and meanwhile if its size is not known. */
  get standIn(): string | undefined {
    const { alt = "[image]", width, height } = this.markup;
    const unsized = width === undefined || height === undefined;
    return this.#state === "Missing" || (this.#state === "Awaited" && unsized) ? alt : undefined;
  }

  /** Shows `pixmap`, or gives up waiting for one. */
  put(pixmap: Pixmap.T | undefined): void {
    const keepsItsRoom =
      pixmap !== undefined && this.#state === "Awaited" && this.standIn === undefined;
    this.#state = pixmap ?? "Missing";
    this.mark();
    if (!keepsItsRoom) this.newShape();
  }

  /** `pt` in CSS pixels from the image's corner, as if it had not been narrowed. */
  toImage(pt: Point.T): Point.T {
    const { domain } = this;
    const size = this.#size();
    return {
      h: Math.floor(((pt.h - domain.west) * size.Hor) / Rect.horSize(domain)),
      v: Math.floor(((pt.v - domain.north) * size.Ver) / Rect.verSize(domain)),
    };
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    const size = this.#size();
    const scale = axis === "Ver" && n > 0 ? Math.min(1, n / this.dip(size.Hor)) : 1;
    return SizeRange.fixed(this.dip(size[axis] * scale, axis));
  }

  override repaint(): void {
    if (typeof this.#state === "object") this.paintPixmap(this.#state, this.domain);
    else this.paintRounded(this.domain, this.dip(4), PaintOp.themed("surface"));
  }

  override describe(): Accessible | undefined {
    return this.markup.alt ? { role: "img", name: this.markup.alt } : undefined;
  }

  #size(): Record<Axis.T, number> {
    const { width, height } = this.markup;
    if (typeof this.#state !== "object") return { Hor: width ?? 0, Ver: height ?? 0 };
    const { bounds } = this.#state.raw;
    const [across, down] = [Rect.horSize(bounds), Rect.verSize(bounds)];
    const scale = width === undefined ? (height ?? down) / down : width / across;
    return {
      Hor: width ?? Math.min(maxSide, across * scale),
      Ver: height ?? Math.min(maxSide, down * scale),
    };
  }
}
