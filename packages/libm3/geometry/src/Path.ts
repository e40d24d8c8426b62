import * as Point from "./Point.ts";
import * as Rect from "./Rect.ts";

/** One piece of a path. Its `points` run from its start to its end, by way of any controls. */
export type PathSegment =
  | { readonly kind: "move"; readonly points: readonly [Point.T] }
  | { readonly kind: "line" | "close"; readonly points: readonly [Point.T, Point.T] }
  | { readonly kind: "curve"; readonly points: readonly [Point.T, Point.T, Point.T, Point.T] };

/** What `Path.map` calls for each kind of segment. */
export interface PathVisitor {
  /** A subpath begins at `at`. */
  move(at: Point.T): void;
  /** A straight segment. */
  line(from: Point.T, to: Point.T): void;
  /** The straight segment that closes a subpath. */
  close(from: Point.T, to: Point.T): void;
  /** A cubic Bézier arc. */
  curve(from: Point.T, control1: Point.T, control2: Point.T, to: Point.T): void;
}

/**
 * An outline to stroke or fill: subpaths, open or closed, of lines and cubic Bézier arcs.
 * While the last subpath is open, its end is the current point, from which the path grows.
 * Whatever needs the current point throws an `Error` when there is none.
 */
export class Path implements Iterable<PathSegment> {
  #segments: PathSegment[] = [];
  /** Where the last subpath began. */
  #start: Point.T = Point.origin;

  /** Removes every segment. */
  reset(): this {
    this.#segments = [];
    return this;
  }

  /** Begins a subpath at `at`. */
  moveTo(at: Point.T): this {
    this.#start = at;
    return this.#append({ kind: "move", points: [at] });
  }

  /** Adds a line from the current point to `to`. */
  lineTo(to: Point.T): this {
    return this.#append({ kind: "line", points: [this.currentPoint(), to] });
  }

  /** Adds an arc that leaves the current point towards `control1` and reaches `to` from `control2`. */
  curveTo(control1: Point.T, control2: Point.T, to: Point.T): this {
    return this.#append({ kind: "curve", points: [this.currentPoint(), control1, control2, to] });
  }

  /** Closes the subpath with a line from the current point to where it began. */
  close(): this {
    return this.#append({ kind: "close", points: [this.currentPoint(), this.#start] });
  }

  /** Whether there is no segment. */
  isEmpty(): boolean {
    return this.#segments.length === 0;
  }

  /** Whether there is no current point: the path is empty, or its last subpath is closed. */
  isClosed(): boolean {
    return this.isEmpty() || this.#segments.at(-1)!.kind === "close";
  }

  /** The end of the open subpath. */
  currentPoint(): Point.T {
    if (this.isClosed()) throw new Error("The path has no current point: call moveTo first");
    return this.#segments.at(-1)!.points.at(-1)!;
  }

  /** The segments, in order. */
  [Symbol.iterator](): Iterator<PathSegment> {
    return this.#segments.values();
  }

  /** Calls `visitor` for each segment, in order. */
  map(visitor: PathVisitor): void {
    for (const { kind, points } of this.#segments.slice()) {
      if (kind === "move") visitor.move(...points);
      else if (kind === "curve") visitor.curve(...points);
      else visitor[kind](...points);
    }
  }

  /** A new path with the same segments. */
  copy(): Path {
    return this.translate(Point.origin);
  }

  /** A new path with every segment moved by `delta`. */
  translate(delta: Point.T): Path {
    const path = new Path();
    const moved = (point: Point.T): Point.T => Point.add(point, delta);
    this.map({
      move: (at) => path.moveTo(moved(at)),
      line: (_, to) => path.lineTo(moved(to)),
      close: () => path.close(),
      curve: (_, q, r, to) => path.curveTo(moved(q), moved(r), moved(to)),
    });
    return path;
  }

  /** A new path in which lines between lattice points stand for each arc, within a unit of it. */
  flatten(): Path {
    const path = new Path();
    this.map({
      move: (at) => path.moveTo(at),
      line: (_, to) => path.lineTo(to),
      close: () => path.close(),
      curve(from, q, r, to) {
        for (const point of innerVertices(from, q, r, to)) path.lineTo(point);
        path.lineTo(to);
      },
    });
    return path;
  }

  /** The smallest rectangle that holds every end and control point, and so the whole path. */
  boundingBox(): Rect.T {
    return this.#segments.reduce((box, { points }) => points.reduce(Rect.extend, box), Rect.empty);
  }

  #append(segment: PathSegment): this {
    this.#segments.push(segment);
    return this;
  }
}

/** Points at even steps of an arc's parameter, between its ends, rounded to the lattice. */
function* innerVertices(p: Point.T, q: Point.T, r: Point.T, s: Point.T): Generator<Point.T> {
  // With n steps, a chord strays at most 3/4 * bend / n² from the arc. Holding that to 1/4 leaves
  // room for the rounding, which moves a vertex by at most √2 / 2.
  const bend = (a: Point.T, b: Point.T, c: Point.T): number =>
    Math.hypot(a.h - 2 * b.h + c.h, a.v - 2 * b.v + c.v);
  const steps = Math.ceil(Math.sqrt(3 * Math.max(bend(p, q, r), bend(q, r, s))));
  if (!(steps < 2 ** 20)) throw new RangeError("An arc's points are too far apart to flatten");

  for (let step = 1; step < steps; step++) {
    const t = step / steps;
    const u = 1 - t;
    const at = (axis: "h" | "v"): number =>
      u ** 3 * p[axis] + 3 * u * t * (u * q[axis] + t * r[axis]) + t ** 3 * s[axis];
    yield { h: Math.round(at("h")) + 0, v: Math.round(at("v")) + 0 };
  }
}
