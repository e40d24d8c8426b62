// Which interfaces a unit could import, and the edits that add and remove an import.
import type { Package, Unit } from "@m3ts/quake";
import { Stdlib } from "@m3ts/stdlib";
import type { Imported, Span } from "@m3ts/syntax";
import type { Document } from "../Document.ts";
import type { Edit } from "../model.ts";

/** The interfaces that are meant for `document` to import, its own package's first. */
export function importable({ unit: { package: pkg }, workspace }: Document): Unit[] {
  const others = pkg.makefile === undefined ? workspace.project.packages : pkg.dependencies;
  const namesIn = ({ units, origin }: Package): string[] =>
    origin === "builtin"
      ? []
      : units.flatMap(({ kind, name }) => (kind === "interface" ? name : []));
  const standard = Stdlib.all().flatMap(({ name, hidden }) =>
    name.endsWith(".i3") && !hidden ? name.slice(0, -3) : [],
  );
  return [...new Set([pkg, ...others].flatMap(namesIn).concat(standard))]
    .flatMap((name) => pkg.find("interface", name) ?? [])
    .filter((unit) => unit.visible || unit.package === pkg);
}

/** The edit that imports the interfaces `names`: in the first plain IMPORT, or else on a line of its own. */
export function addImport(document: Document, names: readonly string[]): Edit[] {
  const { tree, tokens, source } = document;
  const { root } = tree;
  if (!("imports" in root) || names.length === 0) return [];
  const list = names.join(", ");
  const items = root.imports
    .map((each) => (each.kind === "SimpleImport" ? each.items : []))
    .find((each) => each.length > 0 && each.every(({ intf }) => intf.name !== ""));
  if (items !== undefined) {
    const isSorted = items.every(({ intf }, i) => i === 0 || items[i - 1]!.intf.name <= intf.name);
    const next = isSorted ? items.find(({ intf }) => intf.name > names[0]!) : undefined;
    return [
      next
        ? document.insert(next.start, `${list}, `)
        : document.insert(items.at(-1)!.end, `, ${list}`),
    ];
  }

  const [first] = root.imports;
  if (first !== undefined) return [document.insert(first.start, `IMPORT ${list};\n`)];
  let semicolon = tokens.before(root.id.end) + 1;
  while (tokens.isName(semicolon) || /^(EXPORTS|[(),])$/.test(tokens.text(semicolon))) semicolon++;
  if (tokens.text(semicolon) !== ";") return [];
  const { end } = tokens.list[semicolon]!;
  const isAlone = isBlank(source.text.slice(end, lineAround(document, end).end));
  return [document.insert(end, `${isAlone ? "\n\n" : " "}IMPORT ${list};`)];
}

/** The edit that takes the name at `offset` out of `statement`, and the statement too if that empties it. */
export function removeImport(document: Document, statement: Imported, offset: number): Edit[] {
  const { tokens, source } = document;
  const items = statement.kind === "SimpleImport" ? statement.items : statement.ids;
  const index = items.findIndex(({ start, end }) => start <= offset && offset < end);
  const item = items[index];
  if (item === undefined) return [];
  if (items.length > 1) {
    const isLast = index === items.length - 1;
    const comma = tokens.list[isLast ? tokens.before(item.start) : tokens.before(item.end) + 1]!;
    const span = isLast
      ? { start: comma.start, end: item.end }
      : { start: item.start, end: items[index + 1]!.start };
    const hasRemark = tokens.remarks.some(({ start }) => span.start < start && start < span.end);
    return (hasRemark ? [item, comma] : [span]).map((each) => document.replace(each, ""));
  }

  const { start } = lineAround(document, statement.start);
  const { end } = lineAround(document, statement.end);
  const { text } = source;
  const isAlone = isBlank(text.slice(start, statement.start) + text.slice(statement.end, end));
  return [document.replace(isAlone ? { start, end } : statement, "")];
}

/** The line that `offset` is on, with its line end. */
function lineAround({ source }: Document, offset: number): Span {
  const { line } = source.position(offset);
  return {
    start: source.offset({ line, column: 1 }),
    end: source.offset({ line: line + 1, column: 1 }),
  };
}

function isBlank(text: string): boolean {
  return text.trim() === "";
}
