import { Axis, Interval, Point, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  Cage,
  Cursor,
  HighlightVBT,
  isPlainKey,
  type KeyRec,
  type MouseRec,
  PaintOp,
  Pixmap,
  type PositionRec,
  type ReshapeRec,
  SizeRange,
  TreeError,
} from "@m3ts/trestle";
import { HVSplit } from "./HVSplit/HVSplit.ts";
import { checkLength, visiblePixels } from "./millimetres.ts";
import { TextureVBT } from "./TextureVBT.ts";

/** What a bar is like. With neither `op` nor `txt`, it is drawn in the theme's style. */
export interface HVBarOptions {
  /** Its thickness in millimetres. */
  readonly size?: number;
  /** Colours the texture; `PaintOp.bgFg` if only `txt` is given. */
  readonly op?: PaintOp.T;
  /** Its pattern; `Pixmap.gray` if only `op` is given. */
  readonly txt?: Pixmap.T;
  /** What assistive technology calls it. */
  readonly label?: string;
}

const cursors = { Hor: Cursor.fromName("col-resize"), Ver: Cursor.fromName("row-resize") };
const keys = { Hor: ["ArrowLeft", "ArrowRight"], Ver: ["ArrowUp", "ArrowDown"] } as const;

/**
 * A child of an `HVSplit` that the user drags to divide the space differently. A highlight follows
 * the cursor as far as the shapes allow, and the bar moves there when the button comes up. A chord
 * or Escape cancels. With the focus, the arrow keys, Home and End move it.
 */
export class HVBar extends TextureVBT {
  /** The thickness of a bar whose size is not given, in millimetres. */
  static readonly defaultSize: number = 2.5;
  /** Tab stops at a bar. */
  override focusable = true;
  /** A finger drags it, even inside something that scrolls. */
  override ownsDrags = true;
  readonly #size: number;
  readonly #label: string;
  /** The texture that stands for the theme's style, until `set` replaces it. */
  readonly #themed: object | undefined;
  #hot = false;
  /** While dragging: the click that began it, and the cursor's distance from the bar's low edge. */
  #drag: { down: MouseRec; grip: number } | undefined;

  /** Makes a bar, to be inserted in an `HVSplit`. */
  constructor({ size = HVBar.defaultSize, op, txt, label = "Resize" }: HVBarOptions = {}) {
    super({ op: op ?? PaintOp.bgFg, txt: txt ?? Pixmap.gray });
    this.#size = checkLength("A bar", size);
    this.#label = label;
    this.#themed = op === undefined && txt === undefined ? this.get() : undefined;
  }

  /** Called when the click `cd` starts a drag. By default it highlights the bar. */
  pre(_cd: MouseRec): void {
    this.#highlight(this.#extent.lo);
  }

  /** Called as the mouse moves, with where the west or north edge would go. By default it highlights there. */
  during(n: number): void {
    this.#highlight(n);
  }

  /** Called when `cd` ends the drag, after the split has been adjusted. By default it ends the highlight. */
  post(_cd: MouseRec): void {
    HighlightVBT.setRect(this, Rect.empty);
  }

  /** Fixed along the split's axis, and anything across it. */
  override shape(axis: Axis.T): SizeRange.T {
    if (axis !== this.#split.axis) return SizeRange.flexible;
    return SizeRange.fixed(visiblePixels(this.mmToPixels(this.#size, axis)));
  }

  /** Gives up a drag when the bar is hidden or taken away. */
  override reshape(cd: ReshapeRec): void {
    if (this.#drag && Rect.isEmpty(cd.new))
      this.#stop({ ...this.#drag.down, clickType: "OtherDown" });
  }

  /** Paints the texture, or a strip with a grip. */
  override repaint(region: Region.T): void {
    if (this.get() === this.#themed && this.parent instanceof HVSplit) this.#paintThemed();
    else super.repaint(region);
    this.paintFocusRing(this.domain, 0);
  }

  /** Starts, finishes or cancels a drag. */
  override mouse(cd: MouseRec): void {
    const drag = this.#drag;
    if (cd.clickType === "FirstDown") {
      const { lo } = this.#extent;
      this.#drag = { down: cd, grip: this.#along(cd.cp.pt) - lo };
      this.setCage(Cage.fromPosition(cd.cp, { trackOutside: true }));
      this.pre(cd);
    } else if (drag) {
      if (cd.clickType === "LastUp" && !cd.cp.offScreen)
        this.#moveTo(this.#along(cd.cp.pt) - drag.grip);
      this.#stop(cd);
    }
  }

  /** Follows the cursor during a drag. */
  override position({ cp }: PositionRec): void {
    const drag = this.#drag;
    if (this.#hot === cp.gone) this.forceRepaint();
    this.#hot = !cp.gone;
    if (this.parent instanceof HVSplit) this.setCursor(cursors[this.parent.axis]);
    if (drag === undefined) return this.setCage(cp.gone ? Cage.gone : Cage.inside);
    this.setCage(Cage.fromPosition(cp, { trackOutside: true }));
    if (!cp.offScreen) this.during(this.#clamp(this.#along(cp.pt) - drag.grip));
  }

  /** Moves the bar by ten pixels, by one with Shift, or to either end. */
  override key(cd: KeyRec): boolean {
    const [back, forth] = keys[this.#split.axis];
    const step = this.dip(cd.modifiers.has("Shift") ? 1 : 10, this.#split.axis);
    if (this.#drag) {
      if (!isPlainKey(cd, "Escape")) return false;
      this.#stop({ ...this.#drag.down, clickType: "OtherDown", time: cd.time });
    } else if (isPlainKey(cd, back, forth)) {
      this.#moveTo(this.#extent.lo + (cd.whatChanged === back ? -step : step));
    } else if (isPlainKey(cd, "Home", "End")) {
      this.#moveTo(cd.whatChanged === "Home" ? -Infinity : Infinity);
    } else return false;
    return true;
  }

  /** A separator whose value is its position in pixels. */
  override describe(): Accessible {
    const split = this.#split;
    const [{ lo, hi }, value] = [split.feasibleRange(this), split.division(this)];
    const range = lo < hi ? { min: lo, max: hi - 1 } : { min: value, max: value };
    const orientation = split.axis === "Hor" ? "vertical" : "horizontal";
    return { role: "separator", name: this.#label, value, ...range, aria: { orientation } };
  }

  get #split(): HVSplit {
    if (this.parent instanceof HVSplit) return this.parent;
    throw new TreeError(
      `An HVBar must be a child of an HVSplit, not of ${this.parent?.constructor.name}.`,
    );
  }

  get #extent(): Interval.T {
    return Rect.extent(this.#split.axis, this.domain);
  }

  /** Turns a position of the bar's low edge into the division after the bar. */
  get #toDivision(): number {
    return Interval.size(this.#extent) - Rect.extent(this.#split.axis, this.#split.domain).lo;
  }

  #along(pt: Point.T): number {
    return this.#split.axis === "Hor" ? pt.h : pt.v;
  }

  /** The position nearest to `lo` that the low edge can take. */
  #clamp(lo: number): number {
    const range = this.#split.feasibleRange(this);
    if (Interval.isEmpty(range) || !this.#split.adjustable) return this.#extent.lo;
    return Interval.project(Interval.move(range, -this.#toDivision), lo);
  }

  #moveTo(lo: number): void {
    this.#split.adjust(this, lo + this.#toDivision);
  }

  #stop(cd: MouseRec): void {
    this.#drag = undefined;
    this.forceRepaint();
    this.post(cd);
  }

  #highlight(lo: number): void {
    const extent = this.#extent;
    const rect = Rect.add(this.domain, Point.fromAxes(this.#split.axis, lo - extent.lo, 0));
    HighlightVBT.setRect(this, rect, Interval.size(extent));
  }

  #paintThemed(): void {
    const { axis } = this.#split;
    const [along, across] = [this.#extent, Rect.extent(Axis.other(axis), this.domain)];
    const strip = (thickness: Interval.T, length: Interval.T): Rect.T =>
      Rect.fromAxes(axis, thickness, length);
    this.paintTint(this.domain, PaintOp.themed("border"));
    this.paintTint(strip(Interval.inset(along, this.dip(1)), across), PaintOp.themed("surface"));
    const thickness = Interval.inset(along, Math.floor(Interval.size(along) / 3));
    const length = Interval.center(Interval.fromSize(this.dip(28)), Interval.middle(across));
    this.paintRounded(
      strip(thickness, length),
      this.dip(2),
      PaintOp.themed(this.#hot ? "accent" : "controlBorder"),
    );
  }
}
