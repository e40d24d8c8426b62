// The JavaScript behind the library's EXTERNAL procedures. Compiled programs import these by name;
// they are not meant to be called from TypeScript. docs/compiler.md gives the conventions.

export * from "./clock.ts";
export * from "./convert.ts";
export * from "./files.ts";
export * from "./fingerprint.ts";
export * from "./float.ts";
export * from "./fmt.ts";
export * from "./math.ts";
export * from "./paths.ts";
export * from "./process.ts";
export * from "./random.ts";
export * from "./regions.ts";
export * from "./rtio.ts";
export * from "./scan.ts";
export * from "./sxToken.ts";
export * from "./system.ts";
export * from "./text.ts";
export * from "./types.ts";
