/** Stops a timer. Calling it late or twice does nothing. */
export type Cancel = () => void;

/** The source of time for a window system and its VBTs. */
export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** Calls `action` once, `ms` milliseconds from now. */
  after(ms: number, action: () => void): Cancel;
  /** Calls `action` once, before the next frame is shown. */
  nextFrame(action: () => void): Cancel;
}

/** The time between frames, where no display sets the pace. */
const frameTime = 16;

/** Real time. Frames follow the display in a browser, and come at about 60 a second elsewhere. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(ms, action) {
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
  nextFrame(action) {
    if (typeof requestAnimationFrame !== "function") return this.after(frameTime, action);
    const request = requestAnimationFrame(action);
    return () => cancelAnimationFrame(request);
  },
};

interface Timer {
  readonly due: number;
  readonly action: () => void;
}

/** A clock that stands still until it is advanced, with a frame every 16 ms. */
export class ManualClock implements Clock {
  #now = 0;
  readonly #timers = new Set<Timer>();

  /** How many timers and frames are waiting. */
  get pending(): number {
    return this.#timers.size;
  }

  /** Milliseconds advanced so far. */
  now(): number {
    return this.#now;
  }

  /** Calls `action` when the clock has advanced by `ms`, or by 1 if that is more. */
  after(ms: number, action: () => void): Cancel {
    const timer = { due: this.#now + (ms > 1 ? ms : 1), action };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Calls `action` at the next multiple of 16 ms. */
  nextFrame(action: () => void): Cancel {
    return this.after(frameTime - (this.#now % frameTime), action);
  }

  /** Moves on by `ms`, running each timer at its time and letting promises settle in between. */
  async advance(ms: number): Promise<void> {
    if (!(ms >= 0 && ms < Infinity)) throw new RangeError(`A clock cannot advance by ${ms} ms.`);
    const end = this.#now + ms;
    await settled();
    for (let timer = this.#firstDue(end); timer; timer = this.#firstDue(end)) {
      this.#timers.delete(timer);
      this.#now = Math.max(this.#now, timer.due);
      timer.action();
      await settled();
    }
    this.#now = Math.max(this.#now, end);
  }

  #firstDue(by: number): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers) {
      if (timer.due <= by && (first === undefined || timer.due < first.due)) first = timer;
    }
    return first;
  }
}

/** Resolves in a later task, when every promise that can make progress has done so. */
function settled(): Promise<void> {
  const { setImmediate = setTimeout } = globalThis as {
    setImmediate?: (run: () => void) => unknown;
  };
  return new Promise((resolve) => void setImmediate(resolve));
}
