export { Alerted, alertable, checkAlert } from "./Alerted.ts";
export type { WaitOptions } from "./Alerted.ts";
export { Condition } from "./Condition.ts";
export { fork, pause } from "./fork.ts";
export type { T } from "./fork.ts";
export { Mutex } from "./Mutex.ts";
export { WaitQueue } from "./WaitQueue.ts";
