export { type ArgHandler, type ArgSource, Arguments, type ArgumentsOptions } from "./Arguments.ts";
export { AppError as Error } from "./Error.ts";
export { getHostName, sameHost } from "./host.ts";
export { defaultLog, Log, type LogSink, type LogStatus, nullLog, type Value } from "./Log.ts";
