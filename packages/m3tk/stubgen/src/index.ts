export { AstToType, type Declaration } from "./AstToType.ts";
export * as Type from "./Type/index.ts";
export * as Value from "./Value/index.ts";
