import { type Point, Rect } from "@m3ts/geometry";
import { Filter } from "@m3ts/trestle";

/** A filter whose child's north-west corner is always its origin, so that moving does not reshape it. */
export class TranslateVBT extends Filter {
  /** The filter's own north-west corner. */
  override childOrigin(): Point.T {
    return Rect.northWest(this.domain);
  }

  /** Gives the child the domain, moved to the origin. */
  protected override layout(): void {
    if (this.child) this.reshapeChild(this.child, Rect.sub(this.domain, this.childOrigin()));
  }
}
