import { Point, Rect } from "@m3ts/geometry";
import {
  type Accessible,
  Cage,
  Cursor,
  type KeyRec,
  type MouseRec,
  type PositionRec,
} from "@m3ts/trestle";
import { View } from "../../View.ts";
import { ink, paintLabel, pixel } from "../drawing.ts";
import { distance, extent, type HullEvents, type HullFeedback, type Site } from "./plane.ts";

const arrows: Readonly<Record<string, Site>> = {
  ArrowLeft: [-4, 0],
  ArrowRight: [4, 0],
  ArrowUp: [0, 4],
  ArrowDown: [0, -4],
};

/** Places the plane on the screen, and turns the mouse and the keys into feedback. */
export abstract class SiteEditor extends View<HullEvents, HullFeedback> {
  override focusable = true;
  protected sites: readonly Site[] = [];
  /** The point that is being dragged. */
  #held: number | undefined;
  #caret: Site = [extent[0] / 2, extent[1] / 2];

  override reactivity(on: boolean): void {
    this.setCursor(on ? Cursor.fromName("crosshair") : Cursor.dontCare);
    this.mark();
  }

  override mouse({ clickType, clickCount, cp }: MouseRec): void {
    this.#held = undefined;
    if (clickType !== "FirstDown" || !this.reactive) return;
    const site = this.#fromScreen(cp.pt);
    const p = this.#near(site);
    if (p >= 0 && clickCount >= 2) return void this.feedback("remove", p);
    this.#held = p < 0 ? this.sites.length : p;
    if (p < 0) this.feedback("add", site);
    this.setCage(Cage.fromPosition(cp, { trackOutside: true }));
  }

  override position({ cp }: PositionRec): void {
    if (this.#held === undefined || this.#held >= this.sites.length) return;
    if (!cp.offScreen) this.feedback("move", this.#held, this.#fromScreen(cp.pt));
    this.setCage(Cage.fromPosition(cp, { trackOutside: true }));
  }

  /** The arrows move a caret, and Enter adds a point there or removes the one that is. */
  override key({ wentDown, whatChanged }: KeyRec): boolean {
    if (!wentDown || !this.reactive) return false;
    const [[x, y], arrow] = [this.#caret, arrows[whatChanged]];
    const p = this.#near(this.#caret);
    if (arrow) this.#caret = within(x + arrow[0], y + arrow[1]);
    else if (whatChanged !== "Enter") return false;
    else if (p < 0) this.feedback("add", this.#caret);
    else this.feedback("remove", p);
    this.mark();
    return true;
  }

  override describe(): Accessible {
    const parts = this.sites.map((site) => ({
      role: "img",
      name: `Point at ${site.join(", ")}`,
      rect: this.#around(site, 6),
    }));
    return { role: "application", name: `${this.sites.length} points`, parts };
  }

  protected toScreen([x, y]: Site): Point.T {
    const { center, scale } = this.#frame();
    return pixel(center.h + (x - extent[0] / 2) * scale, center.v - (y - extent[1] / 2) * scale);
  }

  /** Paints the instructions and the caret, when they apply. */
  protected paintEditing(): void {
    if (!this.reactive) return;
    const hint = this.focusVisible
      ? "The arrows move the ring. Enter adds or removes a point."
      : "Click to add a point, drag to move it, double-click to remove it.";
    const { west, south } = this.domain;
    paintLabel(this, pixel(west + this.dip(12), south - this.dip(14)), hint, ink.muted, 0);
    this.paintFocusRing(this.#around(this.#caret, 13), this.dip(13));
  }

  #frame(): { center: Point.T; scale: number } {
    const plot = Rect.change(this.domain, this.dip(24), -this.dip(24), this.dip(30), -this.dip(40));
    const scale = Math.min(Rect.horSize(plot) / extent[0], Rect.verSize(plot) / extent[1]);
    return { center: Rect.middle(plot), scale: Math.max(scale, 0.1) };
  }

  #fromScreen(pt: Point.T): Site {
    const { center, scale } = this.#frame();
    const { h, v } = Point.sub(pt, center);
    return within(extent[0] / 2 + h / scale, extent[1] / 2 - v / scale);
  }

  /** The nearest point that is within a fingertip of `site`, or -1. */
  #near(site: Site): number {
    const distances = this.sites.map((other) => distance(site, other));
    return distances.indexOf(Math.min(this.dip(12) / this.#frame().scale, ...distances));
  }

  #around(site: Site, radius: number): Rect.T {
    const [{ h, v }, r] = [this.toScreen(site), this.dip(radius)];
    return Rect.fromEdges(h - r, h + r, v - r, v + r);
  }
}

function within(x: number, y: number): Site {
  const clamp = (n: number, max: number): number => Math.min(max, Math.max(0, Math.round(n)));
  return [clamp(x, extent[0]), clamp(y, extent[1])];
}
