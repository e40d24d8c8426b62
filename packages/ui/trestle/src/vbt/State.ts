import { type Point, Rect, type Region } from "@m3ts/geometry";
import * as Cursor from "../resources/Cursor.ts";
import type { ScreenType } from "../screenType/ScreenType.ts";
import type * as ScrnColorMap from "../screenType/ScrnColorMap.ts";
import type { Screen } from "../system/Screen.ts";
import * as Cage from "./Cage.ts";
import type * as SizeRange from "./SizeRange.ts";
import type { Split } from "./Split.ts";
import type { VBT } from "./VBT.ts";

/** The pixels that a VBT may paint just now. The regions are in screen coordinates. */
export interface Pen {
  readonly screen: Screen;
  /** Turns the VBT's coordinates into the screen's. */
  readonly offset: Point.T;
  readonly clip: Region.T;
  /** The part of `clip` that an ancestor paints over, and which only a repaint can get right. */
  readonly overlaid: Region.T;
}

/** The window system's side of a VBT, kept apart so that no subclass's fields can clash with it. */
export class State {
  parent: Split | undefined;
  /** `undefined` for a leaf. */
  children: VBT[] | undefined;
  /** Where this VBT was last seen among its siblings. */
  indexHint = 0;
  /** At least the number of levels in this subtree. */
  height = 1;
  /** The number of ancestors, while on a screen. */
  depth = 0;

  screen: Screen | undefined;
  st: ScreenType | undefined;
  childSt: ScreenType | undefined;
  domain: Rect.T = Rect.empty;
  /** Answers of `shape`, in four slots: either axis, with or without a size in the other. */
  shapes: ({ n: number; range: SizeRange.T } | undefined)[] | undefined;

  /** `redisplay` is due. */
  marked = false;
  /** The mark is for more than a change of layout. */
  stale = false;
  /** The whole domain is known to be damaged, so damage within it need not be recorded. */
  covered = false;
  /** Set during a repaint, and within `clipped`. */
  pen: Pen | undefined;
  colorMap: ScrnColorMap.T | undefined;

  inert = false;
  cage: Cage.T = Cage.gone;
  cursor: Cursor.T = Cursor.dontCare;
  /** The child that controls the last position seen. */
  current: VBT | undefined;
  /** The child that saw the first button go down. */
  mouseFocus: VBT | undefined;
  /** The children that may want positions which they do not control. */
  trackers: Set<VBT> | undefined;

  /** For a leaf that shows another tree: the root and the point there that `pt` stands for. */
  portal: ((pt: Point.T) => { root: VBT; pt: Point.T } | undefined) | undefined;

  props: object[] | undefined;
}
