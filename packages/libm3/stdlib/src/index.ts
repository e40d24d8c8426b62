export * as Stdlib from "./Stdlib.ts";
