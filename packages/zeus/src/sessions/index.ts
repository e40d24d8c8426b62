export { registerHull } from "./hull/session.ts";
export { registerSorting, type SortingSession } from "./sorting/session.ts";
export type { SortArray } from "./sorting/SortArray.ts";
