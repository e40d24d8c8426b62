export * as Stdlib from "./Stdlib.ts";
export { MemorySystem } from "./system/MemorySystem.ts";
export { nodeSystem } from "./system/nodeSystem.ts";
export type { Child, Command, OpenFile, Status, System, WriteOptions } from "./system/System.ts";
