/** Modula-3 types as plain data, for programs that generate code from interfaces. */
export * from "./builtins.ts";
export type * from "./model.ts";
export * from "./queries.ts";
export * from "./text.ts";
