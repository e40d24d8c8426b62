import { type Axis, Point, Rect, Region } from "@m3ts/geometry";
import * as PaintOp from "../resources/PaintOp.ts";
import type { Resolution } from "../screenType/ScreenType.ts";
import type { RescreenRec, ReshapeRec } from "../vbt/events.ts";
import * as SizeRange from "../vbt/SizeRange.ts";
import { Split } from "../vbt/Split.ts";
import type { VBT } from "../vbt/VBT.ts";
import * as ReshapeControl from "./ReshapeControl.ts";
import { paintShadow, shadowOf } from "./shadow.ts";

/** The top of the stack, or just above the background. */
export type Altitude = "Top" | "Bot";

/** How a child joins a `ZSplit`. */
export interface PlaceOptions {
  /** `Top` unless given. */
  readonly alt?: Altitude;
  /** Whether it is shown at once; true unless given. */
  readonly alsoMap?: boolean;
  /** Whether it casts a soft shadow on what lies below. */
  readonly shadow?: boolean;
}

interface Place {
  /** The domain asked for. It may have no area, and still has a corner. */
  rect: Rect.T;
  /** Whether the child's preferred size overrides that of `rect`. */
  natural: boolean;
  /** The preferred size when last looked at, to notice a change. */
  pref: Point.T | undefined;
  mapped: boolean;
  shadow: boolean;
  control: ReshapeControl.T;
}

/**
 * A split whose children overlap. They are ordered from top to bottom, and the bottom one is the
 * background. A child's size is kept within its shape, and follows its preferred size when that changes.
 */
export class ZSplit extends Split {
  readonly #places = new WeakMap<VBT, Place>();
  #parentDomain = Rect.empty;
  #bottom: VBT | undefined;
  /** The resolution that the places are measured in. */
  #res: Resolution | undefined;

  /** Makes a split whose `background` always fills it. */
  constructor(background?: VBT) {
    super();
    if (background === undefined) return;
    this.addInitialChildren([background]);
    this.#bottom = background;
    Object.assign(this.#place(background), { mapped: true, control: ReshapeControl.background });
  }

  /** Inserts `ch` with the domain `at`, or at its preferred size if `at` is its north-west corner. */
  insertAt(ch: VBT, at: Rect.T | Point.T, options: PlaceOptions = {}): void {
    this.insertAfter(this.#above(options.alt ?? "Top", ch), ch, at, options);
  }

  /** Like `insertAt`, but just below `pred`, or on top if that is `undefined`. */
  insertAfter(
    pred: VBT | undefined,
    ch: VBT,
    at: Rect.T | Point.T,
    options: Omit<PlaceOptions, "alt"> = {},
  ): void {
    const { alsoMap = true, shadow = false } = options;
    this.insert(pred, ch);
    const rect = "h" in at ? spanning(at, Point.origin) : at;
    Object.assign(this.#place(ch), { rect, natural: "h" in at, mapped: alsoMap, shadow });
  }

  /** Gives `ch` the domain `to`, or only the north-west corner `to`. */
  moveChild(ch: VBT, to: Rect.T | Point.T): void {
    const place = this.#place(ch);
    if ("h" in to) place.rect = spanning(to, sizeOf(place.rect));
    else Object.assign(place, { rect: to, natural: false });
    this.markLayout();
  }

  /** Moves `ch` to the top, or to just above the background. */
  lift(ch: VBT, alt: Altitude = "Top"): void {
    this.move(this.#above(alt, ch), ch);
  }

  /** Shows `ch`. */
  map(ch: VBT): void {
    this.#place(ch).mapped = true;
    this.markLayout();
  }

  /** Hides `ch`, remembering its place. */
  unmap(ch: VBT): void {
    this.#place(ch).mapped = false;
    this.markLayout();
  }

  /** Whether `ch` is shown. */
  isMapped(ch: VBT): boolean {
    return this.#place(ch).mapped;
  }

  /** The domain that `ch` has, or would have if it were mapped and laid out now. */
  getDomain(ch: VBT): Rect.T {
    const place = this.#place(ch);
    if (place.control === ReshapeControl.background) return this.#parentDomain;
    const { rect } = place;
    if (this.st === undefined) return rect;
    const prefWidth = ch.getShape("Hor").pref;
    const pref = { h: prefWidth, v: ch.getShape("Ver", prefWidth).pref };
    if (place.pref && !Point.equal(pref, place.pref)) place.natural = true;
    place.pref = pref;
    const wanted = place.natural ? pref : sizeOf(rect);
    const width = SizeRange.project(ch.getShape("Hor"), wanted.h);
    const height = SizeRange.project(ch.getShape("Ver", width), wanted.v);
    if (place.natural) place.rect = spanning(cornerOf(rect), pref);
    return Rect.fromCorner(cornerOf(rect), width, height);
  }

  /** The last domain of the split that was not empty. */
  getParentDomain(): Rect.T {
    return this.#parentDomain;
  }

  /** Sets how `ch` follows the split. By default it keeps its size and its offset from the corner. */
  setReshapeControl(ch: VBT, control: ReshapeControl.T): void {
    this.#place(ch).control = control;
    this.markLayout();
  }

  /** Detaches `ch` and forgets its place. */
  override delete(ch: VBT): void {
    this.#damageFootprint(ch);
    super.delete(ch);
    this.#places.delete(ch);
  }

  /** Puts `replacement` in the place of `ch`, with its domain and its reshape control. */
  override replace(ch: VBT, replacement: VBT | undefined): void {
    const place = this.#place(ch);
    this.#damageFootprint(ch);
    super.replace(ch, replacement);
    this.#places.delete(ch);
    if (replacement) this.#places.set(replacement, { ...place, pref: undefined });
  }

  /** Changes the stacking order. */
  override move(pred: VBT | undefined, ch: VBT): void {
    const from = this.index(ch);
    super.move(pred, ch);
    if (this.index(ch) !== from) this.#damageFootprint(ch);
    this.trestle?.frames.layoutChanged();
  }

  /** The background's shape. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    return this.pred()?.getShape(axis, n) ?? SizeRange.flexible;
  }

  /** Lays out again; only the background's shape matters to the parent. */
  override childShapeChanged(ch: VBT): void {
    if (ch === this.pred()) super.childShapeChanged(ch);
    else this.markLayout();
  }

  /** Keeps the children's places the same in millimetres. */
  override rescreen({ st }: RescreenRec): void {
    const [from, to] = [this.#res, st?.res];
    if (to === undefined) return;
    this.#res = to;
    if (from === undefined) return;
    const [h, v] = [to.Hor / from.Hor, to.Ver / from.Ver];
    const rescale = (r: Rect.T): Rect.T => ({
      west: Math.round(r.west * h),
      east: Math.round(r.east * h),
      north: Math.round(r.north * v),
      south: Math.round(r.south * v),
    });
    this.#parentDomain = rescale(this.#parentDomain);
    for (const place of this.children.map((ch) => this.#place(ch))) {
      Object.assign(place, { rect: rescale(place.rect), pref: undefined });
    }
  }

  /** Moves each child by its reshape control. */
  override reshape(cd: ReshapeRec): void {
    if (Rect.isEmpty(cd.new)) return;
    const old = this.#parentDomain;
    if (!Rect.equal(old, cd.new)) {
      for (const ch of this.children) {
        const place = this.#place(ch);
        // Before the first domain, places are offsets from the corner.
        if (Rect.isEmpty(old)) {
          place.rect = spanning(
            Point.add(cornerOf(place.rect), cornerOf(cd.new)),
            sizeOf(place.rect),
          );
        } else {
          const before = sizeOf(place.rect);
          place.rect = place.control(ch, old, cd.new, place.rect);
          place.natural &&= Point.equal(before, sizeOf(place.rect));
        }
      }
      this.#parentDomain = cd.new;
    }
    super.reshape(cd);
  }

  /** Paints from the bottom up. Every child but the background starts from the background colour. */
  override repaint(region: Region.T): void {
    let open = region;
    const layers: [VBT, Region.T][] = [];
    for (const ch of this.children) {
      if (!Region.overlapRect(this.#footprint(ch), open)) continue;
      layers.push([ch, open]);
      open = Region.difference(open, Region.fromRect(ch.domain));
    }
    for (const [ch, visible] of layers.reverse()) {
      if (ch.parent !== this) continue;
      if (this.#place(ch).shadow) {
        const around = Region.difference(visible, Region.fromRect(ch.domain));
        if (!Region.isEmpty(around)) this.clipped(around, () => paintShadow(this, ch.domain));
      }
      this.clipped(visible, () => {
        if (ch !== this.pred()) this.paintTint(ch.domain, PaintOp.bg);
        this.repaintChild(ch);
      });
    }
  }

  /** The part of `region` that no higher child covers. */
  override unobscured(ch: VBT, region: Region.T): Region.T {
    return this.#higher(ch)
      .filter(({ domain }) => Region.overlapRect(domain, region))
      .reduce((rest, { domain }) => Region.difference(rest, Region.fromRect(domain)), region);
  }

  /** The shadows of the higher children. */
  override overlay(ch: VBT): Region.T {
    const casting = this.#higher(ch).filter((above) => this.#place(above).shadow);
    return Region.fromRects(casting.map((above) => this.#footprint(above)));
  }

  /** Lays out again. The bottom child is the only one that is not cleared, so a new one is repainted. */
  protected override childrenChanged(): void {
    const bottom = this.pred();
    if (bottom !== this.#bottom) for (const ch of [bottom, this.#bottom]) ch?.forceRepaint();
    this.#bottom = bottom;
    super.childrenChanged();
  }

  /** Gives each mapped child its domain. */
  protected override layout(): void {
    for (const ch of this.children.slice()) {
      if (ch.parent !== this) continue;
      const { mapped, shadow } = this.#place(ch);
      const rect = mapped ? this.getDomain(ch) : Rect.empty;
      if (shadow && !Rect.equal(rect, ch.domain)) {
        this.#damageFootprint(ch);
        this.forceRepaint(shadowOf(this, rect));
      }
      this.reshapeChild(ch, rect);
    }
  }

  #place(ch: VBT): Place {
    this.index(ch);
    let place = this.#places.get(ch);
    if (place === undefined) {
      const rect = spanning(cornerOf(this.#parentDomain), Point.origin);
      const control = ReshapeControl.chained("W", "N");
      place = { rect, natural: true, pref: undefined, mapped: false, shadow: false, control };
      this.#places.set(ch, place);
    }
    return place;
  }

  /** The child that `ch` follows when it is at `alt`. */
  #above(alt: Altitude, ch: VBT): VBT | undefined {
    return alt === "Top" ? undefined : this.children.filter((other) => other !== ch).at(-2);
  }

  #higher(ch: VBT): VBT[] {
    return this.children.slice(0, this.index(ch));
  }

  #footprint(ch: VBT): Rect.T {
    return this.#place(ch).shadow ? shadowOf(this, ch.domain) : ch.domain;
  }

  #damageFootprint(ch: VBT): void {
    this.forceRepaint(this.#footprint(ch));
  }
}

// Unlike Rect's own functions, these keep the corner of a rectangle without area.

function spanning({ h, v }: Point.T, size: Point.T): Rect.T {
  return { west: h, east: h + size.h, north: v, south: v + size.v };
}

function cornerOf(r: Rect.T): Point.T {
  return { h: r.west, v: r.north };
}

function sizeOf(r: Rect.T): Point.T {
  return { h: r.east - r.west, v: r.south - r.north };
}
