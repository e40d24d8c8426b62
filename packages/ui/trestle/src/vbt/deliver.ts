// The window system calls a VBT's methods only through these functions, which keep its state in
// step and stop an exception from spreading to other VBTs.
import { Rect, Region } from "@m3ts/geometry";
import type { ScreenType } from "../screenType/ScreenType.ts";
import type { Screen } from "../system/Screen.ts";
import type { Trestle } from "../system/Trestle.ts";
import * as Cage from "./Cage.ts";
import type { MiscRec, MouseRec, PositionRec } from "./events.ts";
import { damage } from "./exposure.ts";
import type { Pen } from "./State.ts";
import type { VBT } from "./VBT.ts";

/** Runs `call`, which is `method` of `v`. If it throws, reports that and returns `undefined`. */
export function guard<Result>(
  v: VBT,
  method: string,
  call: () => Result,
  trestle: Trestle | undefined = v.trestle,
): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (trestle === undefined) throw error;
    trestle.report(error, v, method);
    return undefined;
  }
}

/** Gives `v` the domain `rect`, and damages both what it leaves and what it takes. */
export function reshape(v: VBT, rect: Rect.T): void {
  const state = v._state;
  const prev = state.domain;
  const next = Rect.isEmpty(rect) || state.screen === undefined ? Rect.empty : rect;
  if (Rect.equal(prev, next)) return;
  const { marked, covered } = state;
  damage(v, Region.full);
  state.domain = next;
  damage(v, Region.full);
  state.marked = state.stale = false;
  state.screen?.trestle.frames.layoutChanged();
  state.covered = true;
  if (next === Rect.empty) for (const ch of state.children?.slice() ?? []) reshape(ch, next);
  guard(v, "reshape", () => v.reshape({ new: next, prev, marked }));
  state.covered = covered;
}

/** Moves the tree at `v` to `screen` and the type `st`, or off any screen, leaving it empty. */
export function rescreen(v: VBT, screen: Screen | undefined, st: ScreenType | undefined): void {
  const state = v._state;
  const [prev, prevScreen] = [state.st, state.screen];
  if (prev === st && prevScreen === screen) return;
  reshape(v, Rect.empty);
  state.screen = screen;
  state.st = st;
  state.depth = state.parent ? state.parent._state.depth + 1 : 0;
  state.shapes = undefined;
  state.marked = state.stale = false;
  if (v.isSplit()) v._rescreenChildren();
  guard(v, "rescreen", () => v.rescreen({ st, prev }), (screen ?? prevScreen)?.trestle);
}

/** Has `v` paint the part of `pen.clip` that is in its domain. */
export function repaint(v: VBT, pen: Pen): void {
  const state = v._state;
  const { offset } = pen;
  const straight = offset.h === 0 && offset.v === 0;
  const clip = Region.meetRect(straight ? state.domain : Rect.add(state.domain, offset), pen.clip);
  if (Region.isEmpty(clip)) return;
  const outer = state.pen;
  state.pen = { ...pen, clip };
  guard(v, "repaint", () => v.repaint(straight ? clip : Region.sub(clip, offset)));
  state.pen = outer;
}

/** Tells `v` of a button transition. */
export function mouse(v: VBT, cd: MouseRec): void {
  if (v._state.screen) guard(v, "mouse", () => v.mouse(cd));
}

/** Tells `v` of the cursor's position, if it has escaped from `v`'s cage or a child may want it. */
export function position(v: VBT, cd: PositionRec): void {
  const state = v._state;
  if (state.screen === undefined) return;
  const escaped = Cage.outside(cd.cp, state.cage);
  if (escaped) state.cage = Cage.everywhere;
  if (escaped || state.children) guard(v, "position", () => v.position(cd));
}

/** Whether `v`, or something in it, wants to hear of positions that it does not control. */
export function isTracking({ _state: { cage, trackers } }: VBT): boolean {
  const content = cage.gone && cage.screen === undefined && Rect.equal(cage.rect, Rect.full);
  return !content || (trackers !== undefined && trackers.size > 0);
}

/** Sends `cd` to `v` and all its descendants, children first. */
export function broadcast(v: VBT, cd: MiscRec, trestle: Trestle): void {
  for (const ch of v._state.children?.slice() ?? []) broadcast(ch, cd, trestle);
  guard(v, "misc", () => v.misc(cd), trestle);
}
