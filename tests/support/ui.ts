import { type Point, Rect } from "@m3ts/geometry";
import { type HeadlessOptions, HeadlessScreen } from "@m3ts/screens/node";
import { Leaf, PaintOp, SizeRange, type VBT } from "@m3ts/trestle";
import { expect, onTestFinished } from "vitest";

/** A headless screen, filled by `v` if that is given. The test fails if any VBT throws. */
export function show(v?: VBT, options: HeadlessOptions = {}): HeadlessScreen {
  const errors: unknown[] = [];
  onTestFinished(() => expect(errors).toEqual([]));
  const settings = {
    width: 200,
    height: 100,
    onError: (error: unknown) => void errors.push(error),
    ...options,
  };
  return v ? HeadlessScreen.show(v, settings) : new HeadlessScreen(settings);
}

/** The first point at which the screen differs from a full repaint, if there is one. */
export function stalePixel(headless: HeadlessScreen): Point.T | undefined {
  const before = headless.capture();
  headless.screen.forceRepaint();
  const after = headless.capture();
  if (Buffer.compare(before.pixels, after.pixels) === 0) return undefined;
  const index = before.pixels.findIndex((byte, i) => byte !== after.pixels[i]) >> 2;
  const width = Rect.horSize(before.bounds);
  return { h: index % width, v: Math.floor(index / width) };
}

/** A leaf of one colour, with a given shape in pixels. */
export class Block extends Leaf {
  readonly #op: PaintOp.T;
  readonly #shape: Partial<Record<"Hor" | "Ver", SizeRange.T>>;

  constructor(color = "#000000", shape: Partial<Record<"Hor" | "Ver", SizeRange.T>> = {}) {
    super();
    this.#op = PaintOp.fromHex(color);
    this.#shape = shape;
  }

  override shape(axis: "Hor" | "Ver"): SizeRange.T {
    return this.#shape[axis] ?? SizeRange.flexible;
  }

  override repaint(): void {
    this.paintTint(this.domain, this.#op);
  }
}

/** A leaf, with `methods` in place of its own. */
export function leafWith<Methods extends Partial<VBT>>(
  methods: Methods & ThisType<VBT & Methods>,
): VBT & Methods {
  return Object.assign(new Leaf(), methods);
}

/** The point (`h`, `v`). */
export function at(h: number, v: number): Point.T {
  return { h, v };
}

/** The rectangle of `width` by `height` whose corner is (`h`, `v`). */
export function box(h: number, v: number, width: number, height: number): Rect.T {
  return Rect.fromCorner({ h, v }, width, height);
}
