import { guard } from "../vbt/deliver.ts";
import type { VBT } from "../vbt/VBT.ts";
import type { Cancel } from "./Clock.ts";
import type { Trestle } from "./Trestle.ts";

/** A layout that still marks VBTs after this many rounds is taken to be chasing its own tail. */
const maxRounds = 100;

/** Gathers marks and damage, and settles them once per frame. With nothing to do, it asks for none. */
export class Frames {
  readonly #trestle: Trestle;
  readonly #animations = new Set<() => boolean>();
  #marked: VBT[] = [];
  #cancel: Cancel | undefined;
  #moved = false;
  #busy = false;

  constructor(trestle: Trestle) {
    this.#trestle = trestle;
  }

  /** Makes sure that a frame is coming. */
  request(): void {
    if (!this.#busy) this.#cancel ??= this.#trestle.clock.nextFrame(() => this.#frame());
  }

  /** Has `v` redisplayed in the next frame. */
  mark(v: VBT): void {
    this.#marked.push(v);
    this.request();
  }

  /** Something else may now be under the cursor, or the focus may be on something hidden. */
  layoutChanged(): void {
    this.#moved = true;
    this.request();
  }

  /** Calls `step` before each frame while it returns true. */
  animate(step: () => boolean): Cancel {
    this.#animations.add(step);
    this.request();
    return () => void this.#animations.delete(step);
  }

  /** Redisplays what is marked, parents first, so that input meets an up-to-date layout. */
  layOut(): void {
    this.#exclusively(() => this.#settle());
  }

  /** Does now what the next frame would, apart from advancing animations. */
  flush(): void {
    this.#exclusively(() => {
      this.#settle();
      for (const screen of this.#trestle.getScreens()) screen.paintDamage();
      this.#trestle.pointer.showCursor();
    });
  }

  #frame(): void {
    this.#cancel = undefined;
    this.#exclusively(() => {
      for (const step of Array.from(this.#animations)) {
        if (this.#animations.has(step) && !step()) this.#animations.delete(step);
      }
    });
    this.flush();
  }

  /** Runs `work`, unless it was called from within other such work; then asks for a frame if one is needed. */
  #exclusively(work: () => void): void {
    if (this.#busy) return;
    this.#busy = true;
    try {
      work();
    } finally {
      this.#busy = false;
      const damaged = this.#trestle.getScreens().some((screen) => screen.needsFrame());
      if (damaged || this.#moved || this.#marked.length + this.#animations.size > 0) this.request();
      else this.#rest();
    }
  }

  #rest(): void {
    this.#trestle.pointer.showCursor();
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #settle(): void {
    for (let round = 0; this.#marked.length > 0 || this.#moved; round++) {
      const due = this.#marked.sort((v, w) => v._state.depth - w._state.depth);
      this.#marked = [];
      if (round === maxRounds) return this.#giveUp(due);
      for (const v of due) redisplay(v);
      if (this.#marked.length === 0 && this.#moved) {
        this.#moved = false;
        for (const popUp of this.#trestle.desktop.popUps) popUp.followAnchor();
        if (this.#marked.length > 0) continue;
        this.#trestle.selections.prune();
        this.#trestle.pointer.reposition();
      }
    }
  }

  #giveUp(due: readonly VBT[]): void {
    this.#moved = false;
    for (const v of due) v.unmark();
    const error = new Error(`Still marked after ${maxRounds} redisplays in one frame.`);
    if (due.length > 0) this.#trestle.report(error, due.at(-1)!, "redisplay");
  }
}

function redisplay(v: VBT): void {
  const state = v._state;
  if (!state.marked || state.screen === undefined) return;
  state.marked = false;
  guard(v, "redisplay", () => v.redisplay());
  state.stale &&= state.marked;
}
