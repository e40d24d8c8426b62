// Declarations as text. They are shown as they were written, since `Word.T` says more than the
// INTEGER that it stands for, but with the names qualified for the unit that is looking.
import { type CheckedUnit, type ProcedureSpec, typeToText, valueToText } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import { tokenize, walk } from "@m3ts/syntax";
import type { Signature } from "../model.ts";
import { firstDeclaration, interfaceOf, isPredeclared } from "./definitions.ts";

/** The most characters of a type or a value, and the most lines of a definition, that are shown. */
const longest = 160;
const tallest = 24;

/** The declaration of `id`, for a reader in the unit `from`. */
export function declarationText(id: AS.DefId, from: CheckedUnit): string {
  const name = qualified(id, from);
  const decl = id.smDecl;
  switch (id.kind) {
    case "InterfaceId":
    case "ModuleId":
      return headingOf(id.smUnit!.tree);
    case "InterfaceAsId":
      return `IMPORT ${interfaceOf(id)?.name ?? "?"} AS ${id.name}`;
    case "FInterfaceId":
      return `INTERFACE ${id.name}`;
    case "TypeId": {
      if (decl?.kind !== "ConcreteDecl" && decl?.kind !== "SubtypeDecl") return name;
      const definition = asWritten(id.smUnit!.source, decl.type, decl.start);
      if (definition === id.name) return `TYPE ${name}`;
      return `TYPE ${name} ${decl.kind === "SubtypeDecl" ? "<:" : "="} ${definition}`;
    }
    case "ConstId":
      return `CONST ${name}: ${typeText(id, from)} = ${valueText(id, from)}`;
    case "EnumId":
      return `${id.smTypeSpec?.id ? `${qualified(id.smTypeSpec.id, from)}.` : ""}${name}`;
    case "ExcId":
      return `EXCEPTION ${name}${detailText(id, from)}`;
    case "ProcId":
      return `PROCEDURE ${name}${detailText(id, from)}`;
    case "MethodId":
    case "OverrideId":
      return `${name}${detailText(id, from)}`;
    case "VarId":
      return `VAR ${name}: ${typeText(id, from)}`;
    default:
      return slotText(id, from);
  }
}

/** What stands beside the name `id` in a list: its type or signature. */
export function detailText(id: AS.DefId, from: CheckedUnit): string {
  const type = id.smTypeSpec;
  if (type === undefined || type.kind === "Void" || id.kind === "TypeId") return "";
  if (id.kind === "ExcId") return `(${typeText(id, from)})`;
  const isHeading = id.kind === "ProcId" || id.kind === "MethodId" || id.kind === "OverrideId";
  if (!isHeading || type.kind !== "Procedure") return typeText(id, from);
  return signatureText("", type, firstUnit(id), from).label;
}

function firstUnit(id: AS.DefId): CheckedUnit | undefined {
  return (id.kind === "OverrideId" ? firstDeclaration(id) : id).smUnit;
}

/** `name(formals): result RAISES {...}`, where `owner` is the unit that `type` is written in. */
export function signatureText(
  name: string,
  { formals, node, result }: ProcedureSpec,
  owner: CheckedUnit | undefined,
  from: CheckedUnit,
): Pick<Signature, "label" | "parameters"> {
  const returns =
    node.result && (owner ? spell(node.result, owner, from) : typeToText(result!, from));
  const raises = node.raises && owner && spell(node.raises, owner, from);
  const tail = `)${returns ? `: ${returns}` : ""}${raises ? ` ${raises}` : ""}`;
  return listText(`${name}(`, formals, tail, from);
}

/** Some parameters or fields between `head` and `tail`. */
export function listText(
  head: string,
  slots: readonly AS.DefId[],
  tail: string,
  from: CheckedUnit,
): Pick<Signature, "label" | "parameters"> {
  let label = head;
  const parameters = slots.map((slot, i) => {
    if (i > 0) label += "; ";
    return { start: label.length, end: (label += slotText(slot, from)).length };
  });
  return { label: label + tail, parameters };
}

function slotText(id: AS.DefId, from: CheckedUnit): string {
  const mode = id.kind === "FVarId" ? "VAR " : id.kind === "FReadonlyId" ? "READONLY " : "";
  const initial = id.smDecl && "default" in id.smDecl ? id.smDecl.default : undefined;
  const rest = initial ? ` := ${spell(initial, id.smUnit!, from)}` : "";
  return `${mode}${id.name}: ${typeText(id, from)}${rest}`;
}

/** The type of `id` as it is written, or else as it is inferred. */
function typeText({ smDecl: decl, smTypeSpec: type, smUnit }: AS.DefId, from: CheckedUnit): string {
  if (decl && "type" in decl && decl.type && smUnit) return spell(decl.type, smUnit, from);
  return type === undefined ? "?" : typeToText(type, from);
}

function valueText(id: AS.ConstId, from: CheckedUnit): string {
  const { smExpValue: value, smTypeSpec: type, smDecl: decl } = id;
  if (value !== undefined && type !== undefined) return shorten(valueToText(value, type, from));
  return decl?.kind === "ConstDecl" ? spell(decl.exp, id.smUnit!, from) : "?";
}

/** `I.x` for a name from the top level of an interface that `from` does not export; otherwise `x`. */
export function qualified(id: AS.DefId, from: CheckedUnit): string {
  const unit = id.smUnit;
  const isForeign =
    unit !== undefined && unit !== from && !from.exports.includes(unit) && !isPredeclared(id);
  return isForeign && id.smDeclScope === unit.scope ? `${unit.name}.${id.name}` : id.name;
}

/** The text of `node`, which is in the unit `owner`, on one line and in the names that `from` would use. */
function spell(node: AS.Node, owner: CheckedUnit, from: CheckedUnit): string {
  const { text } = owner.source;
  const end = Math.min(node.end, node.start + 4 * longest);
  let spelled = "";
  let done = node.start;
  walk(node, (part) => {
    if (part.start >= end) return false;
    if (part.kind !== "QualUsedId" && part.kind !== "ExpUsedId") return true;
    const { smDef: def } = part.kind === "QualUsedId" ? part.id : part;
    if (def !== undefined) {
      spelled += text.slice(done, part.start) + (interfaceOf(def)?.name ?? qualified(def, from));
      done = part.end;
    }
    return false;
  });
  return oneLine(spelled + text.slice(done, end));
}

/** Some code without its comments and line breaks, and cut short if it is long. */
export function oneLine(code: string): string {
  let line = "";
  let done = 0;
  for (const { kind, start, end } of tokenize(code)) {
    if (kind === "comment" || kind === "pragma") continue;
    line += (start > done && line !== "" ? " " : "") + code.slice(start, end);
    done = end;
    if (line.length > longest) break;
  }
  return shorten(line);
}

function shorten(text: string): string {
  return text.length > longest ? `${text.slice(0, longest)} ...` : text;
}

/** The lines of `span`, moved left by the indentation of the line that has the offset `margin`. */
function asWritten(source: AS.SourceFile, { start, end }: AS.Span, margin: number): string {
  const depth = source.lineText(source.position(margin).line).search(/\S/);
  const indentation = new RegExp(`^[ \\t]{0,${Math.max(depth, 0)}}`);
  const lines = source.text.slice(start, end).split(/\r\n?|\n/, tallest + 1);
  if (lines.length > tallest) lines[tallest] = `${" ".repeat(Math.max(depth, 0))}  ...`;
  return lines.map((line) => shorten(line.replace(indentation, ""))).join("\n");
}

/** `INTERFACE I`, with its exports, formals or actuals. */
function headingOf({ root, source }: AS.CompilationUnit): string {
  const end = "block" in root ? (root.imports[0] ?? root.block).start : root.end;
  return oneLine(source.text.slice(root.start, end)).replace(/ ?(;|\bEND\b).*/, "");
}
