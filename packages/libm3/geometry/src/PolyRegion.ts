import type * as Point from "./Point.ts";
import * as Rect from "./Rect.ts";
import { inPlane } from "./Region/bands.ts";
import * as Region from "./Region/index.ts";
import { fromProperRects, sweepLimit } from "./Region/sweep.ts";

/**
 * A growing set of points, kept as about lg n regions, so that joining n rectangles costs about
 * n (lg n)² rather than n².
 */
export class PolyRegion {
  #r: Rect.T = Rect.empty;
  /** Each region is more than twice the size of the next. */
  #regions: Region.T[] = [];
  /** The rectangles joined since the last question, which enter `#regions` as one. */
  #pending: Rect.T[] = [];

  /** The smallest rectangle that holds every point. */
  get r(): Rect.T {
    return this.#r;
  }

  /** Adds the points of `rect`. Throws a `RangeError` if an edge is not an integer. */
  joinRect(rect: Rect.T): void {
    const proper = inPlane(rect);
    if (Rect.isEmpty(proper)) return;
    if (!Rect.subset(proper, this.#r)) this.#r = Rect.join(this.#r, proper);
    if (this.#pending.push(proper) === sweepLimit) this.#settle();
  }

  /** Adds the points of `region`. */
  joinRgn(region: Region.T): void {
    if (Region.isRect(region)) return this.joinRect(region.r);
    this.#r = Rect.join(this.#r, region.r);
    this.#push(region);
  }

  /** The points so far, as one region. */
  toRegion(): Region.T {
    const whole = this.#settle().reduceRight(Region.join, Region.empty);
    this.#regions = [whole];
    return whole;
  }

  /** Whether some point of `rect` is in this set. */
  overlapRect(rect: Rect.T): boolean {
    return (
      Rect.overlap(rect, this.#r) && this.#settle().some((part) => Region.overlapRect(rect, part))
    );
  }

  /** The points of `region` that are not in this set. */
  complement(region: Region.T): Region.T {
    return this.#settle().reduce(Region.difference, region);
  }

  /** The points of `region` that are in this set. */
  meet(region: Region.T): Region.T {
    return Region.joinRegions(this.#settle().map((part) => Region.meet(part, region)));
  }

  /**
   * Disjoint rectangles that make up the part of `region` within `rect`. One that is moved by
   * `delta` never touches a later one, so scrolling them in order reads no overwritten pixel.
   */
  static factor(region: Region.T, rect: Rect.T, delta: Point.T): Rect.T[] {
    const hor = delta.h > 0 ? -1 : 1;
    const ver = delta.v > 0 ? -1 : 1;
    return Region.toRects(Region.meetRect(rect, region)).sort(
      (a, b) => ver * (a.north - b.north) || hor * (a.west - b.west),
    );
  }

  /** The regions, once the pending rectangles are among them. */
  #settle(): readonly Region.T[] {
    if (this.#pending.length > 0) {
      this.#push(fromProperRects(this.#pending));
      this.#pending = [];
    }
    return this.#regions;
  }

  #push(region: Region.T): void {
    const regions = this.#regions;
    let top = region;
    while (regions.length > 0 && weight(regions.at(-1)!) <= 2 * weight(top)) {
      top = Region.join(regions.pop()!, top);
    }
    regions.push(top);
  }
}

/** The length of a region's bands, which the cost of joining it follows. */
function weight(region: Region.T): number {
  return region.p?.length ?? 6;
}
