export type { Header, MIMEType } from "./Header.ts";
export type { RequestOptions, TLSOptions, WebOptions } from "./options.ts";
export type { Page, Resource } from "./Resource.ts";
export { Web } from "./Web.ts";
export { WebError } from "./WebError.ts";
