export { AppError as Error } from "./Error.ts";
export { defaultLog, Log, type LogSink, type LogStatus, nullLog, type Value } from "./Log.ts";
