import { type Axis, Region } from "@m3ts/geometry";
import { Filter, type SizeRange, type VBT } from "@m3ts/trestle";
import * as Shadow from "../Shadow.ts";
import { inside, type Insets, shapeAround } from "./insets.ts";

/** What edge a `ShadowedVBT` has. */
export interface ShadowedOptions {
  /** `Shadow.standard` unless given. */
  readonly shadow?: Shadow.T | undefined;
  /** `Raised` unless given. */
  readonly style?: Shadow.Style | undefined;
}

/** A filter that frames its child with a shadow. */
export class ShadowedVBT extends Filter {
  #shadow: Shadow.T;
  #style: Shadow.Style;
  readonly #insets: Insets = (axis) => {
    const room = Shadow.thickness(this, this.#shadow, axis);
    return [room, room];
  };

  /** Frames `child`. */
  constructor(child: VBT | undefined, options: ShadowedOptions = {}) {
    super(child);
    this.#shadow = options.shadow ?? Shadow.standard;
    this.#style = options.style ?? "Raised";
  }

  /** The shadow. */
  get(): Shadow.T {
    return this.#shadow;
  }

  /** Changes the shadow. */
  set(shadow: Shadow.T): void {
    this.#shadow = shadow;
    this.mark();
    this.newShape();
  }

  /** The style. */
  getStyle(): Shadow.Style {
    return this.#style;
  }

  /** Changes the style. */
  setStyle(style: Shadow.Style): void {
    this.#style = style;
    this.forceRepaint();
  }

  /** The child's shape, with the shadow added on both sides. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    return shapeAround(this, this.#insets, axis, n);
  }

  /** Paints the child, and then the edge, whose round corners may touch it. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    Shadow.paint(this, this.domain, this.#style, this.#shadow);
  }

  /** The corners. */
  override overlay(): Region.T {
    return Shadow.footprint(this, this.domain);
  }

  /** Gives the child what the shadow leaves. */
  protected override layout(): void {
    if (this.child) this.reshapeChild(this.child, inside(this.domain, this.#insets));
  }
}
