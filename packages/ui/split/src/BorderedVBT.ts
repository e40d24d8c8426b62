import { Axis, Rect, Region } from "@m3ts/geometry";
import { Filter, PaintOp, Pixmap, SizeRange, type VBT } from "@m3ts/trestle";
import { checkLength, visiblePixels } from "./millimetres.ts";

/** What a border is like. */
export interface Border {
  /** Its thickness in millimetres. */
  readonly size: number;
  /** Colours the texture. */
  readonly op: PaintOp.T;
  /** Its pattern, which starts at the origin. */
  readonly txt: Pixmap.T;
}

/** A filter that surrounds its child with a border. With `PaintOp.transparent`, that is a margin. */
export class BorderedVBT extends Filter {
  /** The thickness of a border whose size is not given, in millimetres. */
  static readonly defaultSize: number = 0.5;
  #border: Border;

  /** Puts a border around `child`: half a millimetre of solid foreground, but for what `border` says. */
  constructor(child: VBT | undefined, border: Partial<Border> = {}) {
    const { size = BorderedVBT.defaultSize, op = PaintOp.bgFg, txt = Pixmap.solid } = border;
    checkLength("A border", size);
    super(child);
    this.#border = { size, op, txt };
    this.mark();
  }

  /** Changes the thickness to `size` millimetres. */
  setSize(size: number): void {
    this.#border = { ...this.#border, size: checkLength("A border", size) };
    this.mark();
    this.newShape();
  }

  /** Changes the op and the texture. */
  setColor(op: PaintOp.T, txt: Pixmap.T = Pixmap.solid): void {
    this.#border = { ...this.#border, op, txt };
    this.markLayout();
    this.forceRepaint(this.#rim());
  }

  /** The size, op and texture. */
  get(): Border {
    return this.#border;
  }

  /** The child's shape, with the border added on both sides. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const across = n === 0 ? 0 : Math.max(1, n - 2 * this.#thickness(Axis.other(axis)));
    return SizeRange.add(super.shape(axis, across), 2 * this.#thickness(axis));
  }

  /** Paints the border and the child. */
  override repaint(region: Region.T): void {
    const { op, txt } = this.#border;
    if (!Rect.subset(Region.boundingBox(region), this.#inside()))
      this.paintRegion(this.#rim(), { op, src: txt });
    super.repaint(region);
  }

  /** Gives the child what the border leaves. */
  protected override layout(): void {
    if (this.child) this.reshapeChild(this.child, this.#inside());
  }

  #thickness(axis: Axis.T): number {
    return visiblePixels(this.mmToPixels(this.#border.size, axis));
  }

  #inside(): Rect.T {
    const [h, v] = [this.#thickness("Hor"), this.#thickness("Ver")];
    return Rect.change(this.domain, h, -h, v, -v);
  }

  #rim(): Region.T {
    return Region.difference(Region.fromRect(this.domain), Region.fromRect(this.#inside()));
  }
}
