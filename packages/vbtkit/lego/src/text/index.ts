export type { Model } from "./keymaps.ts";
export { NumericVBT, type NumericOptions } from "./NumericVBT.ts";
export { type TextEditOptions, TextEditVBT } from "./TextEditVBT.ts";
export { TextPort } from "./TextPort.ts";
export type { TextPortOptions } from "./TextPortOptions.ts";
export { type TypeinOptions, TypeinVBT } from "./TypeinVBT.ts";
export { type TypescriptOptions, TypescriptVBT } from "./TypescriptVBT.ts";
