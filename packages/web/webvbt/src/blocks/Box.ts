import { type Axis, Rect, type Region } from "@m3ts/geometry";
import { type Accessible, Filter, PaintOp, SizeRange, type VBT } from "@m3ts/trestle";

/** The space around a box's child, in CSS pixels, and what is painted in it. */
export interface BoxOptions {
  readonly west?: number;
  readonly east?: number;
  readonly north?: number;
  readonly south?: number;
  /** A tinted ground, an outline, or a bar down the west side. */
  readonly trim?: "Ground" | "Outline" | "Bar";
  /** Its ARIA role. */
  readonly role?: string;
}

/** The same space on opposite sides. */
export function padding(across: number, down: number): BoxOptions {
  return { west: across, east: across, north: down, south: down };
}

/** A block with space around it. */
export class Box extends Filter {
  readonly #options: BoxOptions;

  constructor(child: VBT, options: BoxOptions) {
    super(child);
    this.#options = options;
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    const { west, east, north, south } = this.#insets();
    if (axis === "Hor") return SizeRange.add(super.shape(axis, 0), west + east);
    return SizeRange.add(super.shape(axis, n && Math.max(1, n - west - east)), north + south);
  }

  override repaint(region: Region.T): void {
    const { domain } = this;
    const { trim } = this.#options;
    const border = PaintOp.themed("border");
    if (trim === "Ground") this.paintRounded(domain, this.dip(6), PaintOp.themed("surface"));
    if (trim === "Outline") this.paintRounded(domain, this.dip(6), border, this.dip(1));
    if (trim === "Bar") this.paintTint({ ...domain, east: domain.west + this.dip(3) }, border);
    super.repaint(region);
  }

  override describe(): Accessible | undefined {
    const { role } = this.#options;
    return role === undefined ? undefined : { role };
  }

  protected override layout(): void {
    if (this.child === undefined) return;
    const { west, east, north, south } = this.#insets();
    const width = Math.max(1, Rect.horSize(this.domain) - west - east);
    const height = Rect.verSize(this.domain) - north - south;
    const corner = { h: this.domain.west + west, v: this.domain.north + north };
    this.reshapeChild(this.child, Rect.fromCorner(corner, width, height));
  }

  #insets(): Record<"west" | "east" | "north" | "south", number> {
    const { west = 0, east = 0, north = 0, south = 0 } = this.#options;
    return {
      west: this.dip(west),
      east: this.dip(east),
      north: this.dip(north, "Ver"),
      south: this.dip(south, "Ver"),
    };
  }
}
