import { Point, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  Cage,
  Cursor,
  Filter,
  isPlainKey,
  type KeyRec,
  type MouseRec,
  type PositionRec,
  tabStops,
  type VBT,
} from "@m3ts/trestle";
import { ZChildVBT } from "./ZChildVBT.ts";

const arrows = new Map([
  ["ArrowLeft", { h: -1, v: 0 }],
  ["ArrowRight", { h: 1, v: 0 }],
  ["ArrowUp", { h: 0, v: -1 }],
  ["ArrowDown", { h: 0, v: 1 }],
]);

/** A filter that changes the subwindow around it when dragged, or by the arrow keys. A chord cancels. */
export abstract class ZHandleVBT extends Filter {
  /** Tab stops at a handle. */
  override focusable = true;
  /** Dragging leaves the focus where it is. */
  override focusOnClick = false;
  /** A finger drags it, even inside something that scrolls. */
  override ownsDrags = true;
  #drag: { readonly from: Point.T; readonly start: Rect.T; at: Point.T } | undefined;

  /** The domain of a subwindow that had `start`, once the handle has been dragged by `delta`. */
  protected abstract dragged(start: Rect.T, delta: Point.T): Rect.T;

  /** Raises the subwindow and starts a drag, unless the click is on a control in the handle. */
  override mouse(cd: MouseRec): void {
    super.mouse(cd);
    const [window, ended] = [ZChildVBT.around(this), this.#drag];
    this.#drag = undefined;
    if (ended && cd.clickType === "OtherDown") window?.moveTo(ended.start);
    if (cd.clickType !== "FirstDown" || !window?.isOpen) return;
    if (tabStops(this).some((v) => v !== this && Rect.member(cd.cp.pt, v.domain))) return;
    window.pop();
    this.#drag = { from: cd.cp.pt, start: window.domain, at: cd.cp.pt };
    this.setCage(Cage.empty);
  }

  /** Follows a drag. */
  override position(cd: PositionRec): void {
    super.position(cd);
    const [drag, { pt, offScreen }] = [this.#drag, cd.cp];
    if (drag === undefined) return;
    this.setCage(Cage.empty);
    if (offScreen || Point.equal(pt, drag.at)) return;
    drag.at = pt;
    ZChildVBT.around(this)?.moveTo(this.dragged(drag.start, Point.sub(pt, drag.from)));
  }

  /** Drags a step on an arrow key. */
  override key(cd: KeyRec): boolean {
    const [window, step] = [ZChildVBT.around(this), arrows.get(cd.whatChanged)];
    if (!window || !step || !this.owns() || !isPlainKey(cd, cd.whatChanged)) return false;
    window.moveTo(this.dragged(window.domain, Point.mul(step, this.dip(10))));
    return true;
  }

  /** Paints the child and the focus ring. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    this.paintFocusRing();
  }
}

/** A handle that moves its subwindow. */
export class ZMoveVBT extends ZHandleVBT {
  /** Makes a handle that shows `child`. */
  constructor(child?: VBT) {
    super(child);
    this.setCursor(Cursor.fromName("move"));
  }

  /** A group, since it may hold the title and controls. */
  override describe(): Accessible {
    return { role: "group", name: "Move" };
  }

  /** Moves the whole. */
  protected override dragged(start: Rect.T, delta: Point.T): Rect.T {
    return Rect.add(start, delta);
  }
}

/** A handle that moves the south-east corner of its subwindow. */
export class ZGrowVBT extends ZHandleVBT {
  /** Makes a handle that shows `child`. */
  constructor(child?: VBT) {
    super(child);
    this.setCursor(Cursor.fromName("nwse-resize"));
  }

  /** A group. */
  override describe(): Accessible {
    return { role: "group", name: "Resize" };
  }

  /** Moves the corner. */
  protected override dragged(start: Rect.T, { h, v }: Point.T): Rect.T {
    const [width, height] = [Rect.horSize(start) + h, Rect.verSize(start) + v];
    return Rect.fromCorner(Rect.northWest(start), Math.max(1, width), Math.max(1, height));
  }
}
