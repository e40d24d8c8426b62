import { type Axis, Point, Rect, type Region } from "@m3ts/geometry";
import { Filter, PaintOp, type VBT } from "@m3ts/trestle";

/** A window on a child that may be larger. The child's domain starts at the origin. */
export class Pane extends Filter {
  #offset = Point.origin;
  #content = Rect.empty;
  readonly #moved: () => void;

  /** `moved` is called when the offset changes. */
  constructor(child: VBT | undefined, moved: () => void) {
    super(child);
    this.#moved = moved;
  }

  /** The point of the child that is at the north-west corner. */
  get offset(): Point.T {
    return this.#offset;
  }

  /** The domain that the child has, or is about to. */
  get content(): Rect.T {
    return this.#content;
  }

  set content(rect: Rect.T) {
    if (!Rect.equal(rect, this.#content)) this.markLayout();
    this.#content = rect;
  }

  /** Moves the offset as near to `to` as leaves no gap. Returns whether it changed. */
  scrollTo(to: Point.T): boolean {
    const within = (axis: Axis.T, n: number): number => {
      const slack = Rect.size(axis, this.#content) - Rect.size(axis, this.domain);
      return Math.max(0, Math.min(slack, Math.round(n)));
    };
    const next = { h: within("Hor", to.h), v: within("Ver", to.v) };
    if (Point.equal(next, this.#offset)) return false;
    this.scroll(this.domain, Point.sub(this.#offset, next));
    this.#offset = next;
    this.#moved();
    return true;
  }

  override childOrigin(): Point.T {
    return Point.sub(Rect.northWest(this.domain), this.#offset);
  }

  /** Scrolls the least that shows `rect`, or its start if it cannot all be shown. */
  override revealChild(ch: VBT, rect: Rect.T): void {
    const nearest = (axis: Axis.T, now: number): number => {
      const { lo, hi } = Rect.extent(axis, rect);
      return Math.min(lo, Math.max(now, hi - Rect.size(axis, this.domain)));
    };
    if (Rect.isEmpty(rect)) return;
    this.scrollTo({ h: nearest("Hor", this.#offset.h), v: nearest("Ver", this.#offset.v) });
    super.revealChild(ch, rect);
  }

  /** Scrolling copies pixels, so what lies under the child must be the same everywhere. */
  override repaint(region: Region.T): void {
    this.paintTint(this.domain, PaintOp.bg);
    super.repaint(region);
  }

  protected override layout(): void {
    this.scrollTo(this.#offset);
    if (this.child) this.reshapeChild(this.child, this.#content);
  }
}
