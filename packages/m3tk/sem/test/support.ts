import { Checker, checkProgram, M3AST_SM } from "@m3ts/sem";
import { parse, SourceFile, walk } from "@m3ts/syntax";
import { expect, test } from "vitest";

const word = `INTERFACE Word; TYPE T = INTEGER;
${["Plus", "Minus", "Times", "Divide", "Mod", "And", "Or", "Xor", "Shift", "LeftShift", "RightShift", "Rotate", "LeftRotate", "RightRotate"].map((name) => `PROCEDURE ${name}(x, y: T): T;`).join("")}
${["LT", "LE", "GT", "GE"].map((name) => `PROCEDURE ${name}(x, y: T): BOOLEAN;`).join("")}
PROCEDURE Not(x: T): T; PROCEDURE Extract(x, i, n: T): T; PROCEDURE Insert(x, y, i, n: T): T; END Word.`;

/** Declarations, and perhaps `BEGIN` and statements, as the module Main; a whole unit stays as it is. */
function asUnit(text) {
  if (/\b(INTERFACE|MODULE)\b/.test(text)) return text;
  const unsafe = text.startsWith("UNSAFE ") ? "UNSAFE " : "";
  const hasBody =
    (text.match(/\bBEGIN\b/g) ?? []).length >
    (text.match(/\bEND (?!END)[A-Z]\w*;|\bEND \(\*block\*\)/g) ?? []).length;
  return `${unsafe}MODULE Main;\n${text.slice(unsafe.length)}\n${hasBody ? "" : "BEGIN"} END Main.`;
}

/** Checks units that are separated by `---`, with Main and Word at hand. `unit` is the last. */
export function check(program, options) {
  const trees = program
    .split("---")
    .map((text, i) => parse(new SourceFile(`unit${i}`, asUnit(text.trim()))));
  const checker = new Checker([parse("INTERFACE Main; END Main."), parse(word), ...trees], options);
  const units = trees.map((tree) => checker.check(tree));
  const diagnostics = [
    ...new Set(units.flatMap((unit) => unit.diagnostics)),
    ...checkProgram(units),
  ];
  return {
    checker,
    units,
    unit: units.at(-1),
    diagnostics,
    errors: diagnostics.filter(({ severity }) => severity === "error"),
  };
}

/** The attributes that a clean check should have set in `unit`, but has not. */
export function unsetAttributes(unit) {
  const unset = [];
  const need = (node, ...names) =>
    unset.push(
      ...names
        .filter((name) => node[name] === undefined)
        .map((name) => `${node.kind} at ${node.start}: ${name}`),
    );
  const visit = (node) => {
    const { kind } = node;
    if (kind === "QualUsedId") return;
    if (/Used.*Id$/.test(kind)) need(node, "smDef");
    else if (kind.endsWith("Id")) need(node, "smTypeSpec", "smDecl", "smUnit");
    if (kind.endsWith("Type")) need(node, "smTypeSpec");
    if (kind.endsWith("Literal") || M3AST_SM.isCcvId(node)) need(node, "smExpValue");
    if (
      /Literal|ExpUsedId|Binary|Unary|Deref|Select|Index|^Call$|Constructor|TypeActual/.test(kind)
    )
      need(node, "smExpTypeSpec", "smDenotes");
    if (M3AST_SM.isScope(node)) need(node, "smScope");
    if (M3AST_SM.isRecObjId(node)) need(node, "smEncTypeSpec");
    if (M3AST_SM.isRedefId(node) && kind !== "ProcId") need(node, "smIntDef");
    if (M3AST_SM.isInitId(node) && (node.smDecl?.default || /Const|For|With/.test(kind)))
      need(node, "smInitExp");
    if (kind === "Call" || kind === "Constructor") need(node, "smActuals");
    if (kind === "Call" && node.callee.name === "NEW") need(node, "smNormActuals");
    if (kind === "ArrayType") need(node, "smNormType");
    if (kind === "Brand") need(node, "smBrand");
    if (kind === "ProcId") need(node, "smSpec");
    if (kind === "Module" || kind === "Interface")
      need(node, "smCompUnit", "smImports", "smTypeSpecs", "smReveals");
    if (kind === "Module") need(node, "smExports");
    if (kind.endsWith("GenIns")) need(node, "smCompUnit", "smInsCompUnit");
  };
  if (!unit.kind.startsWith("generic"))
    for (const tree of new Set([unit.tree, unit.body])) walk(tree, visit);
  return unset;
}

/**
 * Tests a rule from a program with one choice in it, `«good¦bad»`. With `good` there is no diagnostic
 * of that severity and every attribute is set. With `bad` there is exactly one, with `code`, on the line
 * of the choice or else of a `⚑`. Each semicolon ends a line.
 */
export function rule(title, code, program, severity = "error") {
  test(title, () => {
    const text = program.replaceAll("; ", ";\n");
    const choice = /«(.*?)¦(.*?)»/s;
    const relevant = ({ diagnostics }) =>
      diagnostics.filter(
        (each) => each.severity === "error" || (severity === "warning" && each.code === code),
      );

    const good = check(text.replace(choice, "$1").replace("⚑", ""));
    expect(relevant(good).map(({ message }) => message)).toEqual([]);
    expect(good.units.flatMap(unsetAttributes)).toEqual([]);

    const found = relevant(
      check(text.replace(choice, text.includes("⚑") ? "$2" : "⚑$2").replace("⚑", "(*here*)")),
    );
    expect(
      found.map((each) => `${each.severity} ${each.code}`),
      found.map(({ message }) => message).join("\n"),
    ).toEqual([`${severity} ${code}`]);
    const [{ source, start }] = found;
    expect(source.lineText(source.position(start).line)).toContain("(*here*)");
  });
}

/** Like `rule`, for a warning. */
export function warning(title, code, program) {
  rule(title, code, program, "warning");
}
