import { Thread } from "@m3ts/m3core";
import type { Event } from "../events.ts";
import type { View } from "../View.ts";
import type { Animator } from "./Animator.ts";

/** Says in the panel that `what` failed, because of `error`. */
export type Report = (what: string, error: unknown) => void;

/** What a seat needs of its surroundings. */
export interface Theatre {
  readonly animator: Animator;
  readonly report: Report;
  /** Passes a feedback event to the algorithm. */
  feedback(event: Event): void;
}

/** An open view. Every call to the view goes through here, so that one that throws harms nothing else. */
export class Seat {
  readonly name: string;
  readonly view: View;
  /** False after a failure, or if it opened in mid-run: it has missed events, and waits to start afresh. */
  inStep = false;
  reactive = false;
  readonly #alertable: boolean;
  readonly #theatre: Theatre;
  readonly #waiting = new Set<() => void>();
  #alert = new AbortController();
  #inRun = false;

  constructor(name: string, view: View, alertable: boolean, theatre: Theatre) {
    this.name = name;
    this.view = view;
    this.#alertable = alertable;
    this.#theatre = theatre;
    view._seat = this;
  }

  get animator(): Animator {
    return this.#theatre.animator;
  }

  get signal(): AbortSignal {
    return this.#alert.signal;
  }

  /** Calls `action`, which is `what` the view does, and resolves when that is over, for better or worse. */
  call(what: string, action: (view: View) => unknown): Promise<void> | undefined {
    const fail = (error: unknown): void => this.fail(what, error);
    try {
      const result = action(this.view);
      if (result instanceof Promise) return this.#untilClosed(result.catch(fail));
    } catch (error) {
      fail(error);
    }
    return undefined;
  }

  /** Reports that the view threw `error` in `what`, and takes it out of the run. */
  fail(what: string, error: unknown): void {
    if (error instanceof Thread.Alerted) return;
    this.inStep = false;
    this.#theatre.report(`The view ${this.name} failed in ${what}`, error);
  }

  async play(event: Event): Promise<void> {
    if (!this.inStep) return;
    const playing = this.call(event.name, (view) => view._handlers.call(event));
    this.view.mark();
    if (playing === undefined) return;
    await playing;
    this.view.mark();
  }

  async startrun(): Promise<void> {
    this.#inRun = true;
    await this.call("startrun", (view) => view.startrun());
  }

  async endrun(): Promise<void> {
    if (!this.#inRun) return;
    this.#inRun = false;
    if (this.signal.aborted) this.#alert = new AbortController();
    await this.call("endrun", (view) => view.endrun());
  }

  /** Cuts the current event short, if the view is willing. */
  alert(): void {
    if (this.#alertable && this.#inRun) this.#alert.abort();
  }

  setReactive(on: boolean): void {
    if (on === this.reactive) return;
    this.reactive = on;
    void this.call("reactivity", (view) => view.reactivity(on));
  }

  feedback(event: Event): boolean {
    const welcome = this.reactive;
    if (welcome) this.#theatre.feedback(event);
    return welcome;
  }

  /** Lets go of the view. Nobody waits for it any longer, even if it is stuck. */
  close(): void {
    this.#alert.abort();
    this.view._seat = undefined;
    this.inStep = false;
    void this.endrun();
    for (const release of this.#waiting) release();
  }

  #untilClosed(work: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const release = (): void => {
        this.#waiting.delete(release);
        resolve();
      };
      this.#waiting.add(release);
      void work.then(release);
    });
  }
}
