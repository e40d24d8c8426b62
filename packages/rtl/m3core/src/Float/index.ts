export {
  classOf,
  copySign,
  fromBits,
  iLogb,
  logb,
  nextAfter,
  scalb,
  sign,
  toBits,
} from "./binary.ts";
export type { IEEEClass, Precision } from "./binary.ts";
export { fromDecimal, toDecimal } from "./decimal.ts";
export type { DecimalApprox } from "./decimal.ts";
