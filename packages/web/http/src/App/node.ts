export { type ArgHandler, type ArgSource, Arguments, type ArgumentsOptions } from "./Arguments.ts";
export { getHostName, sameHost } from "./host.ts";
export * from "./index.ts";
