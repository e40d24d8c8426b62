import { Thread } from "@m3ts/m3core";
import type { Algorithm } from "../Algorithm.ts";
import type { Event } from "../events.ts";
import type { Animator } from "./Animator.ts";
import type { Report, Seat } from "./Seat.ts";

/**
 * What the panel is doing. `Stepping` will pause after the current event, `Feedback` waits for
 * `endFeedback`, and `Aborting` for the algorithm to stop. The first four are between runs.
 */
export type RunState =
  | "Ready"
  | "Finished"
  | "Aborted"
  | "Failed"
  | "Running"
  | "Stepping"
  | "Paused"
  | "Feedback"
  | "Aborting";

type Outcome = "Finished" | "Aborted" | "Failed";

/** What a run needs of its surroundings. */
export interface RunHost {
  readonly animator: Animator;
  readonly report: Report;
  /** The open views. */
  readonly seats: readonly Seat[];
  /** The state or the count of steps has changed. */
  changed(): void;
}

interface Hold {
  readonly state: "Paused" | "Feedback";
  readonly message: string | undefined;
  readonly release: () => void;
}

/** One execution of an algorithm, and the gate through which it passes one event at a time. */
export class Run {
  /** How many steps have begun. */
  steps = 0;
  readonly #host: RunHost;
  readonly #aborter = new AbortController();
  /** How many steps may be finished before pausing. */
  #allowed: number;
  #hold: Hold | undefined;
  #wantsFeedback = false;
  #lastTurn: Promise<void> = Promise.resolve();

  constructor(host: RunHost, stepping: boolean) {
    this.#host = host;
    this.#allowed = stepping ? 1 : Infinity;
  }

  get state(): RunState {
    if (this.signal.aborted) return "Aborting";
    return this.#hold?.state ?? (this.#allowed === Infinity ? "Running" : "Stepping");
  }

  /** What the algorithm said when it paused. */
  get message(): string | undefined {
    return this.#hold?.message;
  }

  get signal(): AbortSignal {
    return this.#aborter.signal;
  }

  /** Runs `alg` between the views' `startrun` and `endrun`. Never rejects. */
  async perform(alg: Algorithm): Promise<Outcome> {
    const { seats, report } = this.#host;
    let outcome: Outcome = "Finished";
    await Promise.all(seats.map((seat) => seat.startrun()));
    try {
      this.#checkAborted();
      await alg.run();
    } catch (error) {
      const alerted = error instanceof Thread.Alerted || (this.signal.aborted && isAbort(error));
      outcome = alerted ? "Aborted" : "Failed";
      if (!alerted) report(`The algorithm ${alg.name} failed`, error);
      this.abort();
    }
    // Events that the algorithm did not wait for still get their turn.
    for (let turn; turn !== this.#lastTurn;) await (turn = this.#lastTurn);
    await Promise.all(seats.map((seat) => seat.endrun()));
    return outcome === "Finished" && this.signal.aborted ? "Aborted" : outcome;
  }

  // The user's side.

  go(): void {
    this.#allow(Infinity);
  }

  /** Allows one more step; of a free run, only the current one. */
  step(): void {
    this.#allow(this.#allowed === Infinity ? 1 : this.#allowed + 1);
  }

  abort(): void {
    this.#aborter.abort(new Thread.Alerted());
    for (const seat of this.#host.seats) seat.alert();
    this.#release();
  }

  // The algorithm's side.

  event(event: Event | undefined): Promise<void> {
    return this.#inTurn(async () => {
      const { seats, animator } = this.#host;
      this.steps++;
      this.#host.changed();
      const playing = event && Promise.all(seats.map((seat) => seat.play(event)));
      // Only an abort cuts the beat short, and that is noticed when the turn ends.
      if (this.#allowed === Infinity) await animator.beat(this.signal).catch(() => {});
      await playing;
      if (--this.#allowed === 0) await this.#wait("Paused");
    });
  }

  pause(message: string | undefined): Promise<void> {
    return this.#inTurn(() => {
      this.#allowed = 0;
      return this.#wait("Paused", message);
    });
  }

  startFeedback(message: string | undefined): Promise<void> {
    if (this.#wantsFeedback) return Promise.resolve();
    this.#wantsFeedback = true;
    return this.#inTurn(async () => {
      if (this.#wantsFeedback) await this.#wait("Feedback", message);
    });
  }

  endFeedback(): void {
    this.#wantsFeedback = false;
    if (this.state === "Feedback") this.#release();
  }

  /** Does `work` after all that was asked before, so that concurrent tasks never overlap their events. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(async () => {
      this.#checkAborted();
      await work();
      this.#checkAborted();
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  #allow(steps: number): void {
    if (this.state === "Feedback" || this.state === "Aborting") return;
    this.#allowed = steps;
    this.#release();
  }

  async #wait(state: Hold["state"], message?: string): Promise<void> {
    if (this.signal.aborted) return;
    await new Promise<void>((release) => {
      this.#hold = { state, message, release };
      this.#host.changed();
    });
  }

  #release(): void {
    this.#hold?.release();
    this.#hold = undefined;
    this.#host.changed();
  }

  #checkAborted(): void {
    this.signal.throwIfAborted();
  }
}

/** Whether `error` is how `fetch` or a Node API answers an aborted signal. */
function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}
