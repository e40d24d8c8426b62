export type { Handler } from "./claims.ts";
export { Duplicate, Invalid, Overflow } from "./errors.ts";
export { EventCounter, type EventCounterOptions } from "./EventCounter.ts";
export * as EventNumber from "./EventNumber.ts";
export { type HoldOptions, type LockOptions, RdWrMutex } from "./RdWrMutex.ts";
