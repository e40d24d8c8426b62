export * as Atom from "./Atom.ts";
export * as Sx from "./Sx/index.ts";
