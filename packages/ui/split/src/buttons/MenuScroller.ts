import { type Axis, Path, Point, Rect, Region } from "@m3ts/geometry";
import {
  type Cancel,
  Filter,
  PaintOp,
  type PositionRec,
  type ReshapeRec,
  type SizeRange,
  type VBT,
  type WheelRec,
} from "@m3ts/trestle";

/** Up, or down. */
type Direction = -1 | 1;

const directions = [-1, 1] as const;

// In CSS pixels.
const arrowHeight = 16;
const leastHeight = 64;
const step = 12;

/** Milliseconds between steps, while the cursor rests on an arrow. */
const period = 30;

/** Holds a menu's items. If they are too tall, it scrolls: by the wheel, by `reveal`, and under its arrows. */
export class MenuScroller extends Filter {
  /** The pixels of the child that lie above the top. */
  #offset = 0;
  #cursor: Point.T | undefined;
  /** The keys have scrolled, and an item that has slid under the resting cursor must not take the focus. */
  #byKeys = false;
  #rolling: { readonly direction: Direction; readonly stop: Cancel } | undefined;

  /** The child's preferred size, but it can do with less height. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const { pref } = super.shape(axis, n);
    const lo = axis === "Ver" ? Math.min(pref, this.dip(leastHeight, axis)) : pref;
    return { lo, pref, hi: pref + 1 };
  }

  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (Rect.isEmpty(cd.new)) this.#roll(undefined);
  }

  override locate(pt: Point.T): VBT | undefined {
    return this.#arrowAt(pt) ? undefined : super.locate(pt);
  }

  override position(cd: PositionRec): void {
    const { pt, gone } = cd.cp;
    const resting = this.#cursor !== undefined && Point.equal(pt, this.#cursor);
    if (resting && this.#byKeys) return;
    [this.#cursor, this.#byKeys] = [pt, false];
    this.#roll(gone ? undefined : this.#arrowAt(pt));
    super.position(cd);
  }

  override wheel(cd: WheelRec): boolean {
    return super.wheel(cd) || this.#scrollBy(cd.delta.v);
  }

  override revealChild(_ch: VBT, rect: Rect.T): void {
    const { north, south } = Rect.inset(this.domain, this.dip(arrowHeight, "Ver"));
    this.#roll(undefined);
    if (this.#scrollBy(Math.min(rect.north - north, Math.max(0, rect.south - south))))
      this.#byKeys = true;
  }

  override overlay(): Region.T {
    return Region.fromRects(directions.map((direction) => this.#arrow(direction)));
  }

  override repaint(region: Region.T): void {
    super.repaint(region);
    for (const direction of directions) this.#paintArrow(direction);
  }

  protected override layout(): void {
    this.#offset = Math.min(this.#offset, this.#slack());
    const rect = Rect.change(this.domain, 0, 0, -this.#offset, this.#slack() - this.#offset);
    if (this.child) this.reshapeChild(this.child, rect);
  }

  /** How many pixels of the child do not fit. */
  #slack(): number {
    const { pref } = this.getShape("Ver", Rect.horSize(this.domain));
    return Math.max(0, pref - Rect.verSize(this.domain));
  }

  #scrollBy(pixels: number): boolean {
    const offset = Math.max(0, Math.min(this.#slack(), this.#offset + Math.round(pixels)));
    if (offset === this.#offset) return false;
    this.#offset = offset;
    this.mark();
    return true;
  }

  /** Keeps scrolling in `direction`, or stops. */
  #roll(direction: Direction | undefined): void {
    if (direction === this.#rolling?.direction) return;
    this.#rolling?.stop();
    this.#rolling = direction && {
      direction,
      stop: this.every(period, () => this.#scrollBy(direction * this.dip(step, "Ver"))),
    };
  }

  /** The strip that covers an end while there is more beyond it. */
  #arrow(direction: Direction): Rect.T {
    const [{ domain }, height] = [this, this.dip(arrowHeight, "Ver")];
    if (direction < 0)
      return this.#offset > 0 ? { ...domain, south: domain.north + height } : Rect.empty;
    return this.#offset < this.#slack() ? { ...domain, north: domain.south - height } : Rect.empty;
  }

  #arrowAt(pt: Point.T): Direction | undefined {
    return directions.find((direction) => Rect.member(pt, this.#arrow(direction)));
  }

  #paintArrow(direction: Direction): void {
    const strip = this.#arrow(direction);
    if (Rect.isEmpty(strip)) return;
    const [{ h, v }, r] = [Rect.middle(strip), this.dip(2)];
    const chevron = new Path()
      .moveTo({ h: h - 2 * r, v: v - direction * r })
      .lineTo({ h, v: v + direction * r })
      .lineTo({ h: h + 2 * r, v: v - direction * r });
    this.paintTint(strip, PaintOp.bg);
    this.stroke(chevron, { op: PaintOp.themed("muted"), width: this.dip(1.4) });
  }
}
