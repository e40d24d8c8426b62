export { type ErrorKind, errorText, LexError as Error } from "./errors.ts";
export { Stream } from "./Stream.ts";
