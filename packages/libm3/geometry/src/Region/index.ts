export {
  difference,
  join,
  joinRect,
  joinRegions,
  meet,
  meetRect,
  symmetricDifference,
} from "./algebra.ts";
export { boundingBox, empty, fromPoint, fromRect, full, type T, toRects } from "./bands.ts";
export {
  equal,
  isEmpty,
  isRect,
  maxSubset,
  member,
  overlap,
  overlapRect,
  subset,
  subsetRect,
} from "./queries.ts";
export { fromRects } from "./sweep.ts";
export { add, addHV, flip, inset, place, placeAxis, sub } from "./transforms.ts";
