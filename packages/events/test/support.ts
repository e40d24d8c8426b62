import { Thread } from "@m3ts/m3core";
import { getEventListeners } from "node:events";
import { expect } from "vitest";

export { setImmediate as settle } from "node:timers/promises";

/** Starts abortable calls, and records how each has ended so far. */
export class Calls {
  outcomes = [];
  #controllers = [];

  start(call) {
    const id = this.outcomes.push("pending") - 1;
    const { signal } = (this.#controllers[id] = new AbortController());
    call({ signal }).then(
      () => (this.outcomes[id] = "done"),
      (error) =>
        (this.outcomes[id] = error instanceof Thread.Alerted ? "aborted" : error.constructor.name),
    );
    return id;
  }

  abort(id) {
    this.#controllers[id]?.abort();
  }

  /** A call that has ended must have left its signal alone. */
  checkListeners() {
    const listening = this.#controllers.map(
      ({ signal }) => getEventListeners(signal, "abort").length > 0,
    );
    expect(listening).toEqual(this.outcomes.map((outcome) => outcome === "pending"));
  }
}
