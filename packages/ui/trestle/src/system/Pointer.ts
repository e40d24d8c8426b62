import { Point, Rect } from "@m3ts/geometry";
import * as ScrnCursor from "../screenType/ScrnCursor.ts";
import * as deliver from "../vbt/deliver.ts";
import type { Button, CursorPosition, Modifier, MouseRec, PositionRec } from "../vbt/events.ts";
import { controllers, offsetOf } from "../vbt/exposure.ts";
import type { VBT } from "../vbt/VBT.ts";
import type { Screen } from "./Screen.ts";
import type { Trestle } from "./Trestle.ts";

/** A point of a screen. */
export interface ScreenPoint {
  /** The screen. */
  readonly screen: Screen;
  /** In its coordinates. */
  readonly pt: Point.T;
}

/** The mouse of a window system. Devices report to it, and it delivers to the VBTs. */
export class Pointer {
  readonly #trestle: Trestle;
  readonly #buttons = new Set<Button>();
  #keys: readonly Modifier[] = [];
  #at: ScreenPoint | undefined;
  /** The cursor has left every screen; `#at` is where it was last seen. */
  #away = true;
  #hidden = false;
  /** The screen on which the first button went down. */
  #grabbed: Screen | undefined;
  /** The current run of clicks only closed a pop-up, and goes no further. */
  #swallowed = false;
  #lastClick: (ScreenPoint & { button: Button; time: number; count: number }) | undefined;

  /** @internal */
  constructor(trestle: Trestle) {
    this.#trestle = trestle;
  }

  /** Where the window system takes the cursor to be; `undefined` if it is off every screen. */
  get position(): ScreenPoint | undefined {
    return this.#away ? undefined : this.#at;
  }

  /** The buttons that are down. */
  get buttons(): ReadonlySet<Button> {
    return this.#buttons;
  }

  /** The cursor is at `pt` of `screen`. A point beyond its edge may be on the screen next to it. */
  move(screen: Screen, pt: Point.T, modifiers: Iterable<Modifier> = []): void {
    this.#trestle.beginEvent();
    this.#keys = [...modifiers];
    this.#hidden = false;
    const whole = { h: Math.floor(pt.h), v: Math.floor(pt.v) };
    const views = [screen, ...this.#trestle.getScreens()].map((other) => ({
      screen: other,
      pt: Point.add(whole, Point.sub(screen.delta, other.delta)),
    }));
    this.#place(views.find((view) => Rect.member(view.pt, view.screen.dom)) ?? views[0]!, false);
  }

  /** The cursor has left the screens. */
  leave(): void {
    this.#away = true;
    this.reposition();
  }

  /** `button` went down or up where the cursor is. */
  button(button: Button, wentDown: boolean): void {
    const at = this.#at;
    if (at === undefined || this.#buttons.has(button) === wentDown) return;
    const time = this.#trestle.beginEvent();
    if (wentDown) this.#buttons.add(button);
    else this.#buttons.delete(button);
    const alone = this.#buttons.size === (wentDown ? 1 : 0);
    const clickType = wentDown ? (alone ? "FirstDown" : "OtherDown") : alone ? "LastUp" : "OtherUp";
    const clickCount = this.#countClick(at, button, time);
    if (clickType === "FirstDown") this.#begin(at);
    const screens = new Set([at.screen, this.#grabbed]);
    if (clickType === "LastUp") this.#grabbed = undefined;
    for (const screen of this.#swallowed ? [] : screens) {
      if (screen === undefined) continue;
      const target = screen.mouseOwner ?? screen.root;
      const cd: MouseRec = {
        ...this.#seenBy(target, at),
        whatChanged: button,
        clickType,
        clickCount,
      };
      deliver.mouse(target, cd);
    }
    this.#trestle.frames.layoutChanged();
  }

  /** Ends a drag so that it has no effect, as a chord does: for when the platform takes the pointer. */
  cancel(): void {
    const held = [...this.#buttons];
    if (held.length === 0) return;
    this.leave();
    this.button("Mouse1", true);
    for (const button of [...held, "Mouse1"] as const) this.button(button, false);
  }

  /** The wheel turned by `delta` pixels. Returns whether anything scrolled. */
  wheel(delta: Point.T): boolean {
    const at = this.position;
    if (at === undefined || pressedFrom(this.#grabbed?.root).some((v) => v.ownsDrags)) return false;
    this.#trestle.beginEvent();
    const target = at.screen.mouseOwner ?? at.screen.root;
    const cd = { ...this.#seenBy(target, at), delta };
    return deliver.guard(target, "wheel", () => target.wheel(cd)) === true;
  }

  /** Moves the cursor without the mouse having moved. @internal */
  warp(screen: Screen, pt: Point.T): void {
    this.#trestle.frames.layOut();
    if (!Rect.isEmpty(screen.dom)) this.#place({ screen, pt: Rect.project(screen.dom, pt) }, true);
  }

  /** Tells the VBTs where the cursor is, moved or not. @internal */
  reposition(): void {
    const at = this.#at;
    if (at === undefined) return;
    const others = this.#trestle.getScreens().filter((screen) => screen !== at.screen);
    for (const screen of [...others, at.screen]) {
      const { root, mouseOwner } = screen;
      const target = mouseOwner ?? root;
      deliver.position(target, this.#seenBy(target, at));
    }
    this.showCursor();
  }

  /** The mouse of `screen` is about to go to `taker`. A press that began elsewhere ends as by a chord. @internal */
  withdraw(screen: Screen, taker: VBT): void {
    const [at, loser] = [this.#at, screen.mouseOwner ?? screen.root];
    if (at === undefined) return;
    const seen = this.#seenBy(loser, at);
    const cd = { ...seen, cp: { ...seen.cp, gone: true } };
    const pressed = pressedFrom(loser);
    if (this.#grabbed === screen && !pressed.includes(taker)) {
      for (const clickType of ["OtherDown", "LastUp"] as const)
        deliver.mouse(loser, { ...cd, whatChanged: "Mouse1", clickType, clickCount: 0 });
    }
    for (const v of pressed) if (!taker.contains(v)) v._state.mouseFocus = undefined;
    deliver.position(loser, cd);
  }

  /** A character was typed. @internal */
  typed(): void {
    this.#hidden = this.#trestle.parameters.peekABooCursor;
    this.showCursor();
  }

  /** Has each device show the cursor that its VBTs want. @internal */
  showCursor(): void {
    for (const screen of this.#trestle.getScreens()) {
      const hidden = this.#hidden || screen.root.marker !== undefined;
      screen.showCursor(hidden ? "none" : cursorOf(screen.mouseOwner ?? screen.root).shape);
    }
  }

  /** Lets go of a screen that is closing. @internal */
  forget(screen: Screen): void {
    if (this.#at?.screen !== screen && this.#grabbed !== screen) return;
    this.cancel();
    this.leave();
    this.#at = this.#lastClick = undefined;
  }

  #place(at: ScreenPoint, warped: boolean): void {
    this.#at = at;
    this.#away = false;
    for (const screen of this.#trestle.getScreens()) {
      screen.root.marker = warped && screen === at.screen ? at.pt : undefined;
    }
    this.reposition();
  }

  /** The first button of a run has gone down: closes pop-ups elsewhere, and moves the focus. */
  #begin({ screen, pt }: ScreenPoint): void {
    const trestle = this.#trestle;
    trestle.selections.byKeyboard = false;
    this.#grabbed = screen;
    this.#swallowed = false;
    if (screen.mouseOwner) return;
    const path = controllers(screen.root, pt);
    this.#swallowed = trestle.desktop.dismissPopUps(path);
    if (!this.#swallowed) focusByClick(path);
  }

  #countClick(at: ScreenPoint, button: Button, time: number): number {
    const { doubleClickInterval, safetyRadius } = this.#trestle.parameters;
    const last = this.#lastClick;
    const near =
      last?.button === button &&
      last.screen === at.screen &&
      time - last.time <= doubleClickInterval &&
      Math.abs(at.pt.h - last.pt.h) <= at.screen.root.dip(safetyRadius) &&
      Math.abs(at.pt.v - last.pt.v) <= at.screen.root.dip(safetyRadius, "Ver");
    this.#lastClick = { ...at, button, time, count: near ? last.count + 1 : 0 };
    return this.#lastClick.count;
  }

  #seenBy(v: VBT, { screen, pt }: ScreenPoint): PositionRec {
    const offScreen = v.screen !== screen;
    const over = (): boolean =>
      v === screen.root ? Rect.member(pt, screen.dom) : controllers(screen.root, pt).includes(v);
    const cp: CursorPosition = {
      pt: offScreen ? pt : Point.sub(pt, offsetOf(v)),
      screen: screen.id,
      gone: offScreen || this.#away || !over(),
      offScreen,
    };
    return {
      cp,
      time: this.#trestle.clock.now(),
      modifiers: new Set([...this.#keys, ...this.#buttons]),
    };
  }
}

/** Gives the focus to the innermost focusable VBT of `path`, unless the focus is already inside it. */
function focusByClick(path: readonly VBT[]): void {
  const target = path.findLast((v) => v.focusable);
  if (target?.focusOnClick && target.trestle && !target.contains(target.trestle.owner()))
    target.acquire();
}

/** `v`, and each descendant that saw the first button go down. */
function pressedFrom(v: VBT | undefined): VBT[] {
  return v ? [v, ...pressedFrom(v._state.mouseFocus)] : [];
}

/** The cursor of the innermost VBT that cares, following a drag in preference to the position. */
function cursorOf(root: VBT): ScrnCursor.T {
  let chosen = ScrnCursor.dontCare;
  for (let v: VBT | undefined = root; v; v = v._state.mouseFocus ?? v._state.current) {
    const { st, cursor } = v._state;
    const handle = deliver.guard(v, "setCursor", () => st?.cursor.builtIn(cursor));
    if (handle && handle !== ScrnCursor.dontCare) chosen = handle;
  }
  return chosen;
}
