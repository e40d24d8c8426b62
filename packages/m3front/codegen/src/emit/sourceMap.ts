import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { SourceFile } from "@m3ts/syntax";
import type { Line } from "./Listing.ts";

/** A source map, version 3, that leads from each line of JavaScript to the start of its statement. */
export function sourceMap(lines: readonly Line[], nameOf: (source: SourceFile) => string): string {
  const map = new GenMapping();
  const names = new Map<SourceFile, string>();
  lines.forEach(({ origin }, i) => {
    const generated = { line: i + 1, column: 0 };
    if (!origin?.line) return addMapping(map, { generated });
    const { source } = origin.procedure.unit;
    if (!names.has(source)) {
      names.set(source, nameOf(source));
      setSourceContent(map, names.get(source)!, source.text);
    }
    const column = Math.max(0, source.lineText(origin.line).search(/\S/));
    addMapping(map, {
      generated,
      source: names.get(source)!,
      original: { line: origin.line, column },
    });
  });
  // What follows the function in a bundle comes from no Modula-3.
  addMapping(map, { generated: { line: lines.length + 1, column: 0 } });
  return JSON.stringify(toEncodedMap(map));
}
