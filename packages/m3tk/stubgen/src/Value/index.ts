/** Modula-3 constants as plain data. */
export * from "./model.ts";
export * from "./text.ts";
