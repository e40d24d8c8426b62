import { Point, Rect, Region } from "@m3ts/geometry";
import * as PaintOp from "../resources/PaintOp.ts";
import * as Pixmap from "../resources/Pixmap.ts";
import { offsetOf } from "./exposure.ts";
import { Filter } from "./Filter.ts";
import type { VBT } from "./VBT.ts";

/** How a highlight is painted. */
export interface HighlightTexture {
  /** A wash of the theme's accent unless given. */
  readonly op?: PaintOp.T;
  /** Solid unless given. */
  readonly txt?: Pixmap.T;
  /** Moves the texture. */
  readonly delta?: Point.T;
}

/** A highlight, in the coordinates of the `HighlightVBT` that shows it. */
export interface Highlight extends Required<HighlightTexture> {
  /** The outer edge of the outline. */
  readonly rect: Rect.T;
  /** Its thickness in pixels. */
  readonly inset: number;
}

/**
 * A filter that shows the outline of a rectangle over its child. Every installed window has one
 * above it. The static methods act on the nearest one at or above a VBT, if there is any.
 */
export class HighlightVBT extends Filter {
  #highlight: Highlight;
  #outline = Region.empty;

  /** Makes a highlighter over `child` that shows nothing yet. */
  constructor(child?: VBT, texture: HighlightTexture = {}) {
    super(child);
    this.#highlight = { rect: Rect.empty, inset: 0, ...withDefaults(texture) };
  }

  /** The lowest highlighter that contains `v`. */
  static find(v: VBT | undefined): HighlightVBT | undefined {
    return v === undefined || v instanceof HighlightVBT ? v : HighlightVBT.find(v.parent);
  }

  /** Outlines `rect`, given in `v`'s coordinates, `inset` pixels thick. An empty one ends the highlight. */
  static setRect(v: VBT, rect: Rect.T, inset = 2): void {
    const found = HighlightVBT.find(v);
    if (found)
      found.#change({ rect: Rect.add(rect, Point.sub(offsetOf(v), offsetOf(found))), inset });
  }

  /** Changes how the outline is painted. */
  static setTexture(v: VBT, texture: HighlightTexture): void {
    const found = HighlightVBT.find(v);
    if (found) found.#change(withDefaults(texture));
  }

  /** Outlines `rect` by exchanging background and foreground. */
  static invert(v: VBT, rect: Rect.T, inset: number): void {
    HighlightVBT.setTexture(v, { op: PaintOp.transparentSwap });
    HighlightVBT.setRect(v, rect, inset);
  }

  /** What is being shown. */
  static get(v: VBT): Highlight | undefined {
    const found = HighlightVBT.find(v);
    return found && found.#highlight;
  }

  /** Paints the child, and the outline over it. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    if (Region.isEmpty(this.#outline)) return;
    const { op, txt, delta } = this.#highlight;
    this.paintRegion(this.#outline, { op, src: txt, delta });
  }

  /** The outline. */
  override overlay(_ch: VBT): Region.T {
    return this.#outline;
  }

  #change(change: Partial<Highlight>): void {
    const { rect, inset } = { ...this.#highlight, ...change };
    const outline = Region.difference(
      Region.fromRect(rect),
      Region.fromRect(Rect.inset(rect, inset)),
    );
    const repainted = "op" in change ? Region.join : Region.symmetricDifference;
    this.forceRepaint(repainted(this.#outline, outline));
    this.#highlight = { ...this.#highlight, ...change };
    this.#outline = outline;
  }
}

function withDefaults(texture: HighlightTexture): Required<HighlightTexture> {
  const { op = PaintOp.themed("highlight"), txt = Pixmap.solid, delta = Point.origin } = texture;
  return { op, txt, delta };
}
