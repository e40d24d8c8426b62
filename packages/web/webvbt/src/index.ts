export type { Submission } from "./forms/Form.ts";
export * as HTML from "./HTML/index.ts";
export { HTMLVBT, type HTMLVBTOptions } from "./HTMLVBT.ts";
export type { FetchOptions, FromTextOptions, Style, WebVBTOptions } from "./options.ts";
export type { HTMLPage, ImagePage, Page, TextPage } from "./Page.ts";
export { WebVBT } from "./WebVBT.ts";
