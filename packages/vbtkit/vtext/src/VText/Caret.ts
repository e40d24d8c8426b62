import type { Cancel, VBT } from "@m3ts/trestle";
import type { Place } from "../layout/VTDef.ts";
import { type Change, mapIndex, type MText } from "../MText/MText.ts";

const blinkTime = 530;
/** A caret that is left alone stops blinking, and shows, so that an idle page does no work. */
const phases = 20;

/** The blinking mark where typing goes. Text inserted there ends up before it. */
export class Caret {
  readonly #mtext: MText;
  readonly #vbt: VBT;
  #place: Place = { index: 0 };
  #on = false;
  #phase = 0;
  #stopBlinking: Cancel | undefined;

  /** @internal */
  constructor(mtext: MText, vbt: VBT) {
    this.#mtext = mtext;
    this.#vbt = vbt;
  }

  /** Where it is. */
  get place(): Place {
    return this.#place;
  }

  set place({ index, trailing }: Place) {
    this.#place = { index: this.#mtext.clip(index), trailing };
    this.#restart();
  }

  /** Whether it is shown; at first it is not. */
  get on(): boolean {
    return this.#on;
  }

  set on(on: boolean) {
    this.#on = on;
    this.#restart();
  }

  /** @internal */
  get _lit(): boolean {
    return this.#on && this.#phase % 2 === 0;
  }

  /** @internal */
  _follow(change: Change): void {
    const index = mapIndex(this.#place.index, change, "Right");
    if (index !== this.#place.index) this.#place = { index };
  }

  #restart(): void {
    this.#stopBlinking?.();
    this.#phase = 0;
    this.#vbt.mark();
    if (!this.#on || this.#vbt.screen === undefined) return;
    this.#stopBlinking = this.#vbt.every(blinkTime, () => {
      if (++this.#phase === phases) this.#stopBlinking?.();
      this.#vbt.mark();
    });
  }
}
