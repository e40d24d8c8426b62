// What a program needs in order to manage screens and other programs' windows.
export type { Parameters } from "../system/Parameters.ts";
export { BadConfig, type Config, getConfig, setConfig, type WindowConfig } from "./config.ts";
export { getParameters, lastCeded, setParameters } from "./parameters.ts";
export * from "./screens.ts";
export * from "./windows.ts";
