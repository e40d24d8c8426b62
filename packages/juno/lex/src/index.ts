export * as JunoLex from "./JunoLex/index.ts";
export * as JunoToken from "./JunoToken.ts";
