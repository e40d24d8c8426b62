// Points have whole coordinates, so that every test of a turn is exact. The y axis points up.

/** A point of the plane. */
export type Site = readonly [x: number, y: number];

/** The greatest coordinates. The least are 0. */
export const extent: Site = [100, 80];

/** No more points than this can be added. */
export const maxSites = 200;

/** What a hull algorithm tells its views. Points go by their index. */
export interface HullEvents {
  /** The input is now `sites`, and nothing is known of its hull. */
  load: [sites: readonly Site[]];
  anchor: [lowest: number];
  /** All the points: the anchor, then the others by their angle from it. */
  sort: [order: readonly number[]];
  /** Whether going on to `p` from the top two points of the stack turns left. */
  test: [p: number, left: boolean];
  push: [p: number];
  pop: [];
  /** The stack is the hull. */
  close: [];
}

/** How a view edits the input. */
export interface HullFeedback {
  add: [site: Site];
  move: [p: number, to: Site];
  remove: [p: number];
}

/** Positive if `a`, `b`, `c` turn left, negative if right, and 0 on a line. */
export function turn([ax, ay]: Site, [bx, by]: Site, [cx, cy]: Site): number {
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}

/** The distance from `a` to `b`. */
export function distance([ax, ay]: Site, [bx, by]: Site): number {
  return Math.hypot(bx - ax, by - ay);
}

/** Whether `value` is a point within the extent. */
export function isSite(value: unknown): value is Site {
  const fits = (n: unknown, axis: number): boolean =>
    typeof n === "number" && Number.isInteger(n) && n >= 0 && n <= extent[axis]!;
  return Array.isArray(value) && value.length === 2 && value.every(fits);
}
