// A cage is a set of cursor positions. A VBT hears nothing of the cursor while it stays in the
// VBT's cage; when it escapes, the cage opens to `everywhere` and the `position` method is called.
import { Rect } from "@m3ts/geometry";
import type { CursorPosition, ScreenID } from "./events.ts";

/** The positions in `rect` on `screen` whose `gone` flag the cage admits. */
export interface T {
  /** Bounds the positions. */
  readonly rect: Rect.T;
  /** Admits positions that the VBT controls. */
  readonly inside: boolean;
  /** Admits positions that it does not. */
  readonly gone: boolean;
  /** `undefined` for all screens. */
  readonly screen: ScreenID | undefined;
}

/** Waits for the cursor to arrive. Every VBT starts with this cage. */
export const gone: T = { rect: Rect.full, inside: false, gone: true, screen: undefined };

/** Waits for the cursor to leave. */
export const inside: T = { rect: Rect.full, inside: true, gone: false, screen: undefined };

/** Reports nothing. */
export const everywhere: T = { rect: Rect.full, inside: true, gone: true, screen: undefined };

/** Reports every position. */
export const empty: T = { rect: Rect.empty, inside: false, gone: false, screen: undefined };

/** How far to follow the cursor. */
export interface Tracking {
  /** Over the whole of the VBT's screen. */
  readonly trackOutside?: boolean;
  /** Over every screen. */
  readonly trackOffScreen?: boolean;
}

/** The cage that reports the next move from `cp`, or the cursor's return if it is too far away. */
export function fromPosition(cp: CursorPosition, tracking: Tracking = {}): T {
  const { trackOutside = false, trackOffScreen = false } = tracking;
  if (!cp.gone || trackOffScreen || (trackOutside && !cp.offScreen)) {
    return fromRect(Rect.fromEdges(cp.pt.h, cp.pt.h + 1, cp.pt.v, cp.pt.v + 1), cp);
  }
  return trackOutside ? { ...everywhere, screen: cp.screen } : gone;
}

/** The cage that reports when the cursor, now at `cp`, leaves `rect` or its `gone` flag changes. */
export function fromRect(rect: Rect.T, cp: CursorPosition): T {
  return { rect, inside: !cp.gone, gone: cp.gone, screen: cp.screen };
}

/** Whether `cp` has escaped from `cage`. */
export function outside(cp: CursorPosition, cage: T): boolean {
  const onScreen = cage.screen === undefined || cage.screen === cp.screen;
  return !(onScreen && (cp.gone ? cage.gone : cage.inside) && Rect.member(cp.pt, cage.rect));
}

/** The positions that are in both cages. */
export function meet(a: T, b: T): T {
  if (a.screen !== undefined && b.screen !== undefined && a.screen !== b.screen) return empty;
  return {
    rect: Rect.meet(a.rect, b.rect),
    inside: a.inside && b.inside,
    gone: a.gone && b.gone,
    screen: a.screen ?? b.screen,
  };
}
