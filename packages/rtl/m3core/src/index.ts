export * as Convert from "./Convert.ts";
export * as Float from "./Float/index.ts";
export * as FloatMode from "./FloatMode.ts";
export * as Integer from "./Integer.ts";
export * as Thread from "./Thread/index.ts";
export * as Word from "./Word.ts";
