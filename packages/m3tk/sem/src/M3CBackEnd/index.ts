export {
  type Computed,
  overflow,
  type ReferentLayout,
  type StdOp,
  type T,
  type WordOp,
} from "./BackEnd.ts";
export { forTarget, type Target } from "./forTarget.ts";
