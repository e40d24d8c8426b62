export {
  address,
  charBuffer,
  intBuffer,
  nullType,
  ptrChar,
  ptrInt,
  refany,
  refChar,
  refInt,
  root,
  text,
  untracedRoot,
} from "../RT0.ts";
export * from "./allocator.ts";
export * from "./exceptions.ts";
export { assertFailed, debugMsg, reportFault } from "./faults.ts";
export * from "./text.ts";
export * from "./types.ts";
