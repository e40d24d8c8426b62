import { Axis, Interval, Rect, type Region } from "@m3ts/geometry";
import { PaintOp, Pixmap, SizeRange, Split, type VBT } from "@m3ts/trestle";
import { checkLength } from "./millimetres.ts";
import { mergeTexture, paintBackground, type Texture } from "./TextureVBT.ts";

/** How a `PackSplit` packs, and what it shows behind its children: the background unless given. */
export interface PackSplitOptions extends Partial<Texture> {
  /** `Hor`, for rows, unless given. */
  readonly axis?: Axis.T;
  /** Millimetres between neighbours side by side; 1.5 unless given. */
  readonly hgap?: number;
  /** Millimetres between neighbours one above the other; 1.5 unless given. */
  readonly vgap?: number;
}

/** A split that sets its children at their preferred sizes in lines, like the words of a paragraph. */
export class PackSplit extends Split {
  /** The direction of a line. */
  readonly axis: Axis.T;
  /** Millimetres between neighbours side by side. */
  readonly hgap: number;
  /** Millimetres between neighbours one above the other. */
  readonly vgap: number;
  #texture: Texture;

  /** Makes a split with `children`, leaving out any that are `undefined`. */
  constructor(children: Iterable<VBT | undefined> = [], options: PackSplitOptions = {}) {
    super();
    const { axis = "Hor", hgap = 1.5, vgap = 1.5 } = options;
    this.axis = axis;
    this.hgap = checkLength("A gap", hgap);
    this.vgap = checkLength("A gap", vgap);
    this.#texture = mergeTexture({ op: PaintOp.bg, txt: Pixmap.solid, nwAlign: false }, options);
    this.addInitialChildren(children);
  }

  /** Changes the given parts of the texture behind the children. */
  set(texture: Partial<Texture>): void {
    this.#texture = mergeTexture(this.#texture, texture);
    this.mark();
  }

  /** The texture behind the children. */
  get(): Texture {
    return this.#texture;
  }

  /** Any length, and preferably that of a single line; across, just the depth of the lines. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const length = axis === this.axis || n === 0 ? Infinity : n;
    const extent = this.#pack(length).reduce(
      (most, rect) => Math.max(most, Rect.extent(axis, rect).hi),
      0,
    );
    return axis === this.axis ? SizeRange.stretchy(extent, 0) : SizeRange.fixed(extent);
  }

  /** Paints the texture, and the children over it. */
  override repaint(region: Region.T): void {
    paintBackground(this, this.#texture);
    super.repaint(region);
  }

  /** Breaks the children into lines. */
  protected override layout(): void {
    const rects = this.#pack(Rect.size(this.axis, this.domain));
    const corner = Rect.northWest(this.domain);
    this.children.slice().forEach((ch, i) => this.reshapeChild(ch, Rect.add(rects[i]!, corner)));
  }

  /** The children's rectangles, from the origin, in lines of `length`. */
  #pack(length: number): Rect.T[] {
    const other = Axis.other(this.axis);
    const gap = (axis: Axis.T): number =>
      Math.round(this.mmToPixels(axis === "Hor" ? this.hgap : this.vgap, axis));
    let [along, across, depth] = [0, 0, 0];
    return this.children.map((ch) => {
      const size = ch.getShape(this.axis).pref;
      const thickness = ch.getShape(other, size).pref;
      if (along > 0 && along + size > length)
        [along, across, depth] = [0, across + depth + gap(other), 0];
      const rect = Rect.fromAxes(
        this.axis,
        Interval.fromBound(along, size),
        Interval.fromBound(across, thickness),
      );
      along += size + gap(this.axis);
      depth = Math.max(depth, thickness);
      return rect;
    });
  }
}
