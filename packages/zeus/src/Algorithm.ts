import { FormsVBT } from "@m3ts/formsvbt";
import type { VBT } from "@m3ts/trestle";
import type { Run } from "./engine/Run.ts";
import { type Event, type EventMap, Handlers, type NoEvents } from "./events.ts";

/** The optional parts of an algorithm. */
export interface AlgorithmOptions {
  /** Controls for the input, which the panel shows while the algorithm is chosen. */
  readonly data?: VBT | undefined;
  /** Program texts, each shown by a `CodeView` of that name. */
  readonly codeViews?: Readonly<Record<string, string>> | undefined;
}

/** What the chosen algorithm can ask of its panel. @internal */
export interface AlgorithmHost {
  readonly run: Run | undefined;
  update(event: Event): void;
  at(label: string): void;
  reset(): void;
}

/**
 * A computation that tells views what it does by raising `Events`, and hears `Feedback` from them.
 * Give the constructor an async function, or override `run`.
 */
export class Algorithm<
  Events extends EventMap<Events> = NoEvents,
  Feedback extends EventMap<Feedback> = NoEvents,
> {
  /** Controls for the input, which the panel shows while this algorithm is chosen. */
  data: VBT | undefined;
  /** Program texts by the name of their view. A line that ends in `@label` is where `at` points. */
  codeViews: Readonly<Record<string, string>>;
  /** The name that it was registered under, once the panel has made it. */
  name = "";
  /** @internal */
  _host: AlgorithmHost | undefined;
  /** @internal */
  readonly _feedback: Handlers = new Handlers();
  readonly #body: (() => Promise<void>) | undefined;

  /** Makes an algorithm whose `run` calls `body`. */
  constructor(
    body?: (alg: Algorithm<Events, Feedback>) => Promise<void>,
    { data, codeViews = {} }: AlgorithmOptions = {},
  ) {
    this.#body = body && (() => body(this));
    this.data = data;
    this.codeViews = codeViews;
  }

  // What a subclass overrides.

  /** The algorithm itself, which Go and Step start. */
  run(): Promise<void> {
    if (this.#body) return this.#body();
    throw new Error("An algorithm needs a function to run, or a run method of its own.");
  }

  /** Shows the input with `update`. It is called before each run, and whenever the views need a picture. */
  preview(): void {}

  /** The state to save, as JSON data. By default, the values in `data` if that is a form. */
  snapshot(): unknown {
    return this.data instanceof FormsVBT ? this.data.snapshot() : undefined;
  }

  /** Takes up a saved `snapshot`. It may have been edited since, so throw if it makes no sense. */
  restore(state: unknown): void {
    if (!(this.data instanceof FormsVBT)) return;
    if (typeof state !== "string") throw new TypeError("It is not the snapshot of a form.");
    this.data.restore(state);
  }

  /** Feedback can now arrive, or no longer can. */
  reactivity(_on: boolean): void {}

  // What an algorithm calls.

  /**
   * One step: has every view animate the event, and resolves when all have finished and the user
   * wants more. Rejects with `Thread.Alerted` once the run is aborted.
   */
  raise<Name extends keyof Events & string>(name: Name, ...args: Events[Name]): Promise<void> {
    return this._running("raise an event").event({ name, args });
  }

  /** A step like `raise`, with no event: for a line of code that changes no picture. */
  step(): Promise<void> {
    return this._running("take a step").event(undefined);
  }

  /** Has the views show an event at once, in or out of a run. It takes no time, and is not a step. */
  update<Name extends keyof Events & string>(name: Name, ...args: Events[Name]): void {
    this._host?.update({ name, args });
  }

  /** Moves the code views to the line marked `@label`, as in `await alg.at("swap").raise(...)`. */
  at(label: string): this {
    this._host?.at(label);
    return this;
  }

  /** Says that the input has changed: aborts the run if there is one, and then calls `preview`. */
  reset(): void {
    this._host?.reset();
  }

  /** Makes `handler` the one for the feedback event `name`. */
  on<Name extends keyof Feedback & string>(
    name: Name,
    handler: (...args: Feedback[Name]) => void | Promise<void>,
  ): this {
    this._feedback.set(name, handler);
    return this;
  }

  /** Aborted with the present run. Pass it to anything else that `run` waits for. */
  get signal(): AbortSignal {
    return this._running("have a signal").signal;
  }

  /** @internal */
  _running(purpose: string): Run {
    if (this._host?.run) return this._host.run;
    throw new Error(`${this.name || "An algorithm"} must be running to ${purpose}.`);
  }
}
