export * as Axis from "./Axis.ts";
