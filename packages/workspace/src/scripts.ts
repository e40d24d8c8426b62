import type * as Quake from "@m3ts/quake";
import type { Diagnostic, Location, SourceFile } from "@m3ts/syntax";
import type { Workspace } from "./Workspace.ts";

/** Those of `faults` that have a place, in the form that the checker's have. */
export function diagnoseScripts(
  workspace: Workspace,
  faults: readonly Quake.Diagnostic[],
): Diagnostic[] {
  const locate = newLocator(workspace);
  return faults.flatMap(({ severity, code, message, place, calledFrom }) => {
    if (place === undefined) return [];
    const advice = code === "package-not-found" ? "; give its tree with --lib" : "";
    const related =
      calledFrom === undefined ? [] : [{ ...locate(calledFrom), message: "called from here" }];
    return [{ severity, code, message: message + advice, ...locate(place), related }];
  });
}

/** Gives the word at a place in a script. It reads each script once. */
export function newLocator({ fs, sources }: Workspace): (place: Quake.Place) => Location {
  const scripts = new Map<string, SourceFile>();
  return (place) => {
    const source = scripts.get(place.file) ?? sources.decode(place.file, fs.read(place.file));
    scripts.set(place.file, source);
    const start = source.offset(place);
    const word = /[\w.-]*/y;
    word.lastIndex = start;
    return { source, start, end: start + word.exec(source.text)![0].length };
  };
}
