export {
  create,
  type Cursor,
  entries,
  type Entry,
  type ErrMsg,
  getEntry,
  set,
} from "./directories.ts";
export {
  type CatalogueInfo,
  deleteFile,
  getCatalogueInfo,
  getFileType,
  getType,
  type ObjectType,
  setType,
} from "./files.ts";
export { hash } from "./hash.ts";
export { jumpLabel, type Outcome, setLabel } from "./labels.ts";
export { checkARM32, getSize, getSpace, getStart } from "./machine.ts";
export { type Parsed, parse, type Switch, SwitchError } from "./switches.ts";
