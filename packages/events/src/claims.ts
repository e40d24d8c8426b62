import type { T as EventNumber } from "./EventNumber.ts";

/** An action that is left with a counter. A bare function is a handler with only `handle`. */
export type Handler =
  | ((event: EventNumber) => unknown)
  | {
      /** Called in the event's turn. If it returns a promise, the turn lasts until that settles. */
      handle?(event: EventNumber): unknown;
      /** Called instead, if the turn goes to another claim or is skipped. */
      duplicate?(event: EventNumber): void;
    };

/** A call of `acquire` that is waiting. */
export class Acquirer {
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;

  constructor(resolve: () => void, reject: (error: unknown) => void) {
    this.resolve = resolve;
    this.reject = reject;
  }
}

/** A request for an event's turn. */
export type Claim = Handler | Acquirer;

/** Several claims on one event, oldest first. The usual lone claim is filed bare, to save memory. */
export class Rivals {
  /** An acquirer is its own key, so that it can leave; a handler may be here more than once. */
  readonly claims: Map<unknown, Claim> = new Map();

  add(claim: Claim): this {
    this.claims.set(claim instanceof Acquirer ? claim : Symbol(), claim);
    return this;
  }
}

/** The claims in one entry of a counter's agenda. */
export function claimsOf(entry: Claim | Rivals): Claim[] {
  return entry instanceof Rivals ? [...entry.claims.values()] : [entry];
}
