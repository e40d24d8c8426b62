export * as CG from "./CG.ts";
export { Compilation, type CompilationOptions } from "./Compilation.ts";
export * as Gen from "./gen/index.ts";
export type { Class, Info } from "./Info.ts";
export { InvalidSource } from "./InvalidSource.ts";
export { type Cell, ModuleInfo } from "./ModuleInfo.ts";
export * as Target from "./Target.ts";
export { type Assumption, type Bounds, type Field, type ParseOptions, Type } from "./Type.ts";
