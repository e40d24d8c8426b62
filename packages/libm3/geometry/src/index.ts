export * as Axis from "./Axis.ts";
export * as Interval from "./Interval.ts";
export { Path, type PathSegment, type PathVisitor } from "./Path.ts";
export * as Point from "./Point.ts";
export { PolyRegion } from "./PolyRegion.ts";
export * as Rect from "./Rect.ts";
export * as Region from "./Region/index.ts";
