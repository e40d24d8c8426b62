import type { JunoConfig } from "./JunoConfig.ts";

/** Where a drawing's origin is: in its middle, or at its south-west corner. */
export type Origin = "Center" | "SW";

/** Which way up the page is. */
export type Orientation = "Portrait" | "Landscape";

/** Everything that a configuration file can set. */
export type Settings = Omit<JunoConfig, "init" | "parseConfigFile" | "setFonts">;
