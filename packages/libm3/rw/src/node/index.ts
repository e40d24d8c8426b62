export { FileRd } from "./FileRd.ts";
export { FileWr, type FileWrOptions } from "./FileWr.ts";
export { Stdio } from "./Stdio.ts";
