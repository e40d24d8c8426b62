import { Thread } from "@m3ts/m3core";
import type { VBT } from "@m3ts/trestle";

/** How a tween moves. */
export interface TweenOptions {
  /** In seconds at normal speed; 1 unless given, which is how long an event lasts. */
  readonly duration?: number | undefined;
  /** From the fraction of the time to `t`. Unless given, it starts and ends gently. */
  readonly ease?: ((fraction: number) => number) | undefined;
}

const gently = (x: number): number => x * x * (3 - 2 * x);

/** With no animation time, a frame is let through after this many events or milliseconds. */
const burst = { events: 1000, ms: 12 };

/** Moves tweens on with the frames of a window, at a speed that may change under way. */
export class Animator {
  /** The seconds that a tween of duration 1 takes. */
  animationTime: number;
  /** Any VBT of the window. */
  window: VBT | undefined;
  #burst = { events: 0, start: 0 };

  constructor(animationTime: number) {
    this.animationTime = animationTime;
  }

  /** As `View.tween`. It ends only if `signal` is aborted before the window goes. */
  tween(step: (t: number) => void, options: TweenOptions, signal: AbortSignal): Promise<void> {
    const { duration = 1, ease = gently } = options;
    if (!(duration >= 0 && duration < Infinity)) {
      throw new RangeError(`A tween cannot last ${duration} seconds.`);
    }
    let [fraction, before] = [0, 0];
    const advance = (elapsed: number): boolean => {
      const whole = 1000 * duration * this.animationTime;
      fraction += whole === 0 ? 1 : (elapsed - before) / whole;
      // Ten tenths add up to a little less than 1, which is not worth another frame.
      if (fraction > 1 - 1e-9) fraction = 1;
      before = elapsed;
      step(fraction === 1 ? 1 : ease(fraction));
      return fraction < 1;
    };
    if (!signal.aborted && !advance(0)) return Promise.resolve();
    const moving: Promise<void> = this.#eachFrame(advance, signal).catch((error: unknown) => {
      if (error instanceof Thread.Alerted) {
        step(1);
        // Nobody need be waiting for a tween, and then an alert is no unhandled rejection.
        moving.catch(() => {});
      }
      throw error;
    });
    return moving;
  }

  /** Waits as long as an event lasts. Even at full speed, the window gets its frames and its input. */
  async beat(signal: AbortSignal): Promise<void> {
    if (this.animationTime > 0) return this.tween(() => {}, {}, signal);
    const now = (): number => this.window?.trestle?.clock.now() ?? 0;
    if (++this.#burst.events < burst.events && now() - this.#burst.start < burst.ms) return;
    await this.#eachFrame(() => false, signal);
    this.#burst = { events: 0, start: now() };
  }

  /** Calls `frame` before each frame, until it returns false or throws. */
  #eachFrame(frame: (elapsed: number) => boolean, signal: AbortSignal): Promise<void> {
    if (signal.aborted || !this.window?.trestle) return Promise.reject(new Thread.Alerted());
    const { window } = this;
    let cleanUp: () => void;
    return new Promise<void>((resolve, reject) => {
      const cancel = window.animate((elapsed) => {
        try {
          if (frame(elapsed)) return true;
          resolve();
        } catch (error) {
          reject(error);
        }
        return false;
      });
      const alert = (): void => {
        cancel();
        reject(new Thread.Alerted());
      };
      signal.addEventListener("abort", alert);
      cleanUp = () => signal.removeEventListener("abort", alert);
    }).finally(() => cleanUp());
  }
}
