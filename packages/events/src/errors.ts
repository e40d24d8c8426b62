import type { T as EventNumber } from "./EventNumber.ts";

/** An event's turn has gone to another claim, or was skipped by `set`. */
export class Duplicate extends Error {
  /** Always `"EventCounter.Duplicate"`. */
  override readonly name = "EventCounter.Duplicate";
  /** The number of the event. */
  readonly event: EventNumber;

  /** Makes the error for a late claim on `event`. */
  constructor(event: EventNumber) {
    super(`event ${event} has already had its turn`);
    this.event = event;
  }
}

/** `set` was asked to lower a counter. */
export class Invalid extends Error {
  /** Always `"EventCounter.Invalid"`. */
  override readonly name = "EventCounter.Invalid";

  /** Makes the error for a counter at `current` that was asked for `wanted`. */
  constructor(wanted: EventNumber, current: EventNumber) {
    super(`cannot lower the counter from ${current} to ${wanted}`);
  }
}

/** An event number was stepped out of its range. */
export class Overflow extends RangeError {
  /** Always `"EventNumber.Overflow"`. */
  override readonly name = "EventNumber.Overflow";

  /** Makes one. */
  constructor() {
    super("event numbers run from 0 to 2⁶⁴ - 1");
  }
}
