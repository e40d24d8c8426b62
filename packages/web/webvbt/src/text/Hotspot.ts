import { type Point, Rect } from "@m3ts/geometry";
import {
  type Accessible,
  Cursor,
  isPlainKey,
  type KeyRec,
  Leaf,
  type MouseRec,
} from "@m3ts/trestle";
import type { ImageVBT } from "./ImageVBT.ts";

/** What a link, a label or an image button does. */
export interface Target {
  /** Its ARIA role. Without one it is for the mouse alone. */
  readonly role: "link" | "button" | undefined;
  /** `cd` is the click, if there was one; `at` is where it fell in an image map. */
  act(cd: MouseRec | undefined, at: Point.T | undefined): void;
}

const hand = Cursor.fromName("pointer");

/** Lies unseen over the words and images of one target in a paragraph, and takes their input. */
export class Hotspot extends Leaf {
  /** What it covers, in each line that it is on. */
  rects: Rect.T[] = [];
  /** The image maps under it. */
  readonly maps: ImageVBT[] = [];
  name = "";
  readonly #target: Target;
  #armed = false;

  constructor(target: Target) {
    super();
    this.#target = target;
    this.focusable = target.role !== undefined;
    if (this.focusable) this.setCursor(hand);
  }

  covers(pt: Point.T): boolean {
    return this.rects.some((rect) => Rect.member(pt, rect));
  }

  /** Acts when the left or middle button goes down and up here, with no other in between. */
  override mouse(cd: MouseRec): void {
    const clicked = this.#armed && cd.clickType === "LastUp" && !cd.cp.gone;
    this.#armed = cd.clickType === "FirstDown" && ["MouseL", "MouseM"].includes(cd.whatChanged);
    if (!clicked) return;
    const { pt } = cd.cp;
    this.#target.act(cd, this.maps.find(({ domain }) => Rect.member(pt, domain))?.toImage(pt));
  }

  override key(cd: KeyRec): boolean {
    if (!isPlainKey(cd, "Enter")) return false;
    this.activate();
    return true;
  }

  override activate(): void {
    this.#target.act(undefined, undefined);
  }

  override repaint(): void {
    for (const rect of this.rects) this.paintFocusRing(rect, this.dip(4));
  }

  override describe(): Accessible | undefined {
    const { role } = this.#target;
    return role && { role, name: this.name.trim() };
  }
}
