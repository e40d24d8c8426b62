import { Filter } from "@m3ts/trestle";
import type { Algorithm } from "./Algorithm.ts";
import { Animator, type TweenOptions } from "./engine/Animator.ts";
import type { Seat } from "./engine/Seat.ts";
import { type EventMap, Handlers, type NoEvents } from "./events.ts";

/**
 * A picture of an algorithm, kept up by handlers for its `Events`. It either paints itself, by
 * overriding `repaint`, or shows the child that it is made with.
 */
export class View<
  Events extends EventMap<Events> = NoEvents,
  Feedback extends EventMap<Feedback> = NoEvents,
> extends Filter {
  /** @internal */
  _seat: Seat | undefined;
  /** @internal */
  readonly _handlers: Handlers = new Handlers();

  // What a subclass overrides.

  /** Whether this view can show `alg`. One that cannot is put away while `alg` is chosen. */
  isCompat(_alg: Algorithm): boolean {
    return true;
  }

  /** The view is to show `alg` afresh; its `preview` comes next. */
  config(_alg: Algorithm): void {}

  /** A run is about to start. `endrun` is sure to follow. */
  startrun(): void | Promise<void> {}

  /** The run has finished, failed or been aborted, or the view is being closed. */
  endrun(): void | Promise<void> {}

  /** The algorithm has reached the line marked `@label`. */
  at(_label: string): void {}

  /** Feedback can now be sent, or no longer can. */
  reactivity(_on: boolean): void {}

  /** The state to save, as JSON data. */
  snapshot(): unknown {
    return undefined;
  }

  /** Takes up a saved `snapshot`. It may have been edited since, so throw if it makes no sense. */
  restore(_state: unknown): void {}

  // What a view calls.

  /** Makes `handler` the one for the event `name`. The algorithm waits for it, and the view is repainted. */
  on<Name extends keyof Events & string>(
    name: Name,
    handler: (...args: Events[Name]) => unknown,
  ): this {
    this._handlers.set(name, handler);
    return this;
  }

  /**
   * Calls `step` before each frame, and repaints, as `t` goes from 0 to exactly 1 at the panel's speed.
   * If `signal` is aborted, it skips to 1 and rejects with `Thread.Alerted`.
   */
  tween(step: (t: number) => void, options: TweenOptions = {}): Promise<void> {
    const paint = (t: number): void => {
      step(t);
      this.mark();
    };
    const animator = this._seat?.animator ?? new Animator(0);
    return animator.tween(paint, options, this.signal);
  }

  /** Sends a feedback event to the algorithm, if `reactive`. Returns whether it did. */
  feedback<Name extends keyof Feedback & string>(name: Name, ...args: Feedback[Name]): boolean {
    return this._seat?.feedback({ name, args }) ?? false;
  }

  /** Whether feedback is welcome: between runs, and while the algorithm is paused or asks for it. */
  get reactive(): boolean {
    return this._seat?.reactive ?? false;
  }

  /** Aborted when the view is closed, or, if it was registered as alertable, when the run is aborted. */
  get signal(): AbortSignal {
    return this._seat?.signal ?? AbortSignal.abort();
  }
}
