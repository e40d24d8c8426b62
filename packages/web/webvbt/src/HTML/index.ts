// A parsed page: a plain tree of elements and text, from which scripts and comments are gone.
export { dump } from "./dump.ts";
export { fromRd, fromText } from "./parse.ts";
export { type Element, getLinks, type Node, type T } from "./tree.ts";
