export { InputError } from "./InputError.ts";
