// The fixes for an exception that may be raised where nothing provides for it.
import { unpack } from "@m3ts/sem";
import { type ExcId, type Node, pathAt, type ProcDecl } from "@m3ts/syntax";
import { type Document, isEditable } from "../Document.ts";
import type { Diagnostic, Edit } from "../model.ts";
import { interfaceOf } from "../names/definitions.ts";
import { qualified } from "../names/describe.ts";
import type { Remedy } from "./fixes.ts";
import { addImport } from "./imports.ts";

type Raised = readonly ExcId[] | "ANY";

export function declareRaises(document: Document, fault: Diagnostic): Remedy[] {
  const path = pathAt(document.tree, fault.end);
  const raised = unhandled(document, path, fault);
  if (raised.length === 0) return [];
  const shown =
    raised === "ANY" ? "ANY" : raised.map((id) => qualified(id, document.checked)).join(", ");
  const procedure = path.findLast((node) => node.kind === "ProcDecl");
  const fatal = { title: `Make ${shown} FATAL`, edits: addFatal(document, procedure, raised) };
  if (procedure === undefined) return [fatal];
  const title = `Add ${shown} to the RAISES of ${procedure.id.name}`;
  return [{ title, edits: addRaises(document, procedure, raised) }, fatal];
}

/** Those of the exceptions of the call or the RAISE at `fault` that the checker has named there. */
function unhandled({ checked }: Document, path: readonly Node[], fault: Diagnostic): Raised {
  const named = fault.message.split(" may be raised")[0]!.split(", ");
  for (const node of path.toReversed()) {
    if (node.start !== fault.start || node.end !== fault.end) continue;
    if (node.kind === "QualUsedId") return node.id.smDef?.kind === "ExcId" ? [node.id.smDef] : [];
    const type = "smExpTypeSpec" in node && node.smExpTypeSpec && unpack(node.smExpTypeSpec);
    if (!type || type.kind !== "Procedure") continue;
    const { raises } = type;
    return raises === "ANY"
      ? raises
      : raises.filter((id) => named.includes(qualified(id, checked)));
  }
  return [];
}

/** The edits of the procedure's heading, and of its interface's; none unless both can be made. */
function addRaises(document: Document, procedure: ProcDecl, raised: Raised): Edit[] {
  const own = extendHeading(document, procedure, raised);
  const promised = procedure.id.smIntDef;
  if (promised === undefined || own === undefined) return own ?? [];
  const intf = document.other(promised.smUnit!.source)!;
  const theirs = extendHeading(intf, promised.smSpec!, raised);
  const canChange = theirs !== undefined && (theirs.length === 0 || isEditable(intf.unit));
  return canChange ? [...own, ...theirs] : [];
}

function extendHeading(
  document: Document,
  { id, type }: ProcDecl,
  raised: Raised,
): Edit[] | undefined {
  const present = id.smTypeSpec?.kind === "Procedure" ? id.smTypeSpec.raises : [];
  if (present === "ANY") return [];
  const missing = raised === "ANY" ? raised : raised.filter((each) => !present.includes(each));
  if (missing.length === 0) return [];
  const spelled = spell(document, missing, id.start);
  if (spelled === undefined) return undefined;

  const { list, imports } = spelled;
  const { raises } = type;
  const clause = raised === "ANY" ? "RAISES ANY" : `RAISES {${list}}`;
  if (raises === undefined) return [...imports, document.insert(type.end, ` ${clause}`)];
  const last =
    raised === "ANY" || raises.exceptions === "ANY" ? undefined : raises.exceptions.at(-1);
  return [
    ...imports,
    last ? document.insert(last.end, `, ${list}`) : document.replace(raises, clause),
  ];
}

/** Puts the pragma before the BEGIN of the procedure, or else of the module. */
function addFatal(document: Document, procedure: ProcDecl | undefined, raised: Raised): Edit[] {
  const { tokens, source, checked } = document;
  const block = procedure?.body ?? checked.block!;
  let index = tokens.before(block.body[0]?.start ?? block.end);
  while (index > 0 && tokens.text(index) !== "BEGIN") index--;
  const { start } = tokens.list[index]!;
  const spelled = spell(document, raised, start);
  if (spelled === undefined) return [];
  const { line, column } = source.position(start);
  const before = source.lineText(line).slice(0, column - 1);
  const gap = before.trim() === "" ? `\n${before}` : " ";
  return [...spelled.imports, document.insert(start, `<* FATAL ${spelled.list} *>${gap}`)];
}

/** How to name some exceptions at `offset`, with the imports that this needs; nothing if one has no name there. */
function spell(
  document: Document,
  raised: Raised,
  offset: number,
): { list: string; imports: Edit[] } | undefined {
  if (raised === "ANY") return { list: raised, imports: [] };
  const visible = document.scopeAt(offset).visible();
  const needed = new Set<string>();
  const names: string[] = [];
  for (const id of raised) {
    const home = id.smUnit!;
    const alias = [...visible].find(([, def]) => interfaceOf(def) === home)?.[0];
    if (visible.get(id.name) === id) names.push(id.name);
    else if (alias !== undefined) names.push(`${alias}.${id.name}`);
    else if (visible.has(home.name) || document.findInterface(home.name) !== home) return undefined;
    else {
      needed.add(home.name);
      names.push(`${home.name}.${id.name}`);
    }
  }
  return { list: names.join(", "), imports: addImport(document, [...needed].sort()) };
}
