import type { Algorithm, AlgorithmHost } from "../Algorithm.ts";
import type { Event } from "../events.ts";
import type { Animator } from "./Animator.ts";
import { Run, type RunHost, type RunState } from "./Run.ts";
import { type Report, Seat, type Theatre } from "./Seat.ts";
import type { Session, ViewEntry } from "./Session.ts";

/** Joins the chosen algorithm of one session to its open views, and runs it. */
export class Director implements AlgorithmHost, RunHost, Theatre {
  readonly animator: Animator;
  readonly report: Report;
  session: Session | undefined;
  algorithm: Algorithm | undefined;
  seats: readonly Seat[] = [];
  /** The views that cannot show the algorithm. */
  incompatible: ReadonlySet<ViewEntry> = new Set();
  run: Run | undefined;
  /** Resolves when the latest run has ended. */
  ended: Promise<void> = Promise.resolve();
  readonly #onChange: () => void;
  #last: { state: RunState; steps: number } = { state: "Ready", steps: 0 };
  #afterRun: (() => void)[] = [];
  #reactive = false;

  constructor(animator: Animator, report: Report, onChange: () => void) {
    this.animator = animator;
    this.report = report;
    this.#onChange = onChange;
  }

  get state(): RunState {
    return (this.run ?? this.#last).state;
  }

  get steps(): number {
    return (this.run ?? this.#last).steps;
  }

  /** Does `action` now if nothing runs; else aborts the run, and does it as that ends. */
  betweenRuns(action: () => void): Promise<void> {
    if (this.run) {
      this.#afterRun.push(action);
      this.run.abort();
    } else action();
    return this.ended;
  }

  /** Puts `session` on, with its chosen algorithm and open views. During a run, only the views may differ. */
  present(session: Session | undefined): void {
    session?.prepare();
    const algorithm = session?.algorithm;
    const recast = algorithm !== this.algorithm;
    if (recast) {
      this.#setReactive(false);
      if (this.algorithm) this.algorithm._host = undefined;
      if (algorithm) algorithm._host = this;
    }
    [this.session, this.algorithm] = [session, algorithm];

    const before = this.seats;
    this.seats = session ? this.#seatViews(session) : [];
    for (const seat of before) if (!this.seats.includes(seat)) seat.close();
    if (!this.run && (recast || this.seats.some((seat) => !before.includes(seat)))) this.#preview();
    this.changed();
  }

  start(stepping: boolean): void {
    if (this.algorithm === undefined) return;
    this.#preview();
    const run = (this.run = new Run(this, stepping));
    this.changed();
    this.ended = run.perform(this.algorithm).then((state) => {
      this.run = undefined;
      this.#last = { state, steps: run.steps };
      for (const action of this.#afterRun.splice(0)) action();
      this.changed();
    });
  }

  /** Aborts the run and closes the views, without waiting for either. */
  close(): void {
    this.#afterRun = [];
    this.run?.abort();
    for (const seat of this.seats) seat.close();
    this.seats = [];
  }

  changed(): void {
    this.#setReactive(!this.run || this.state === "Paused" || this.state === "Feedback");
    this.#onChange();
  }

  update(event: Event): void {
    for (const seat of this.seats) void seat.play(event);
  }

  at(label: string): void {
    for (const seat of this.seats) if (seat.inStep) void seat.call("at", (view) => view.at(label));
  }

  reset(): void {
    void this.betweenRuns(() => {
      this.#preview();
      this.changed();
    });
  }

  feedback(event: Event): void {
    this.#callAlgorithm(event.name, (alg) => alg._feedback.call(event));
  }

  #seatViews(session: Session): Seat[] {
    const entries = [...session.views.values()];
    this.incompatible = new Set(entries.filter((entry) => !session.isCompat(entry)));
    return entries.flatMap((entry) => {
      const view = entry.open && !this.incompatible.has(entry) && session.makeView(entry);
      if (!view) return [];
      return view._seat ?? new Seat(entry.name, view, entry.alertable ?? false, this);
    });
  }

  #preview(): void {
    this.#last = { state: "Ready", steps: 0 };
    this.#callAlgorithm("preview", (alg) => {
      for (const seat of this.seats) {
        seat.inStep = true;
        void seat.call("config", (view) => view.config(alg));
      }
      alg.preview();
    });
  }

  #setReactive(on: boolean): void {
    for (const seat of this.seats) seat.setReactive(on && seat.inStep);
    if (on === this.#reactive) return;
    this.#reactive = on;
    this.#callAlgorithm("reactivity", (alg) => alg.reactivity(on));
  }

  #callAlgorithm(what: string, action: (alg: Algorithm) => unknown): void {
    const alg = this.algorithm;
    if (alg === undefined) return;
    const fail = (error: unknown): void =>
      this.report(`The algorithm ${alg.name} failed in ${what}`, error);
    try {
      const result = action(alg);
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }
}
