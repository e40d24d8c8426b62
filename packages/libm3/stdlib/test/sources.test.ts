import { Checker, checkProgram } from "@m3ts/sem";
import { Stdlib } from "@m3ts/stdlib";
import * as bindings from "@m3ts/stdlib/bindings";
import { formatDiagnostic, parse, SourceFile } from "@m3ts/syntax";
import { DocComments } from "@m3ts/syntax/doc";
import { describe, expect, it } from "vitest";

const files = Stdlib.all();
const manual = files.filter(({ name, hidden }) => !hidden && /\.i[3g]$/.test(name));

describe("the sources", () => {
  it.each(["AMD64_LINUX", "I386_LINUX"])("check together without a warning, for %s", (target) => {
    const trees = files.map(({ path, text }) => parse(new SourceFile(path, text)));
    const checker = new Checker(trees, { target });
    const units = trees.map((tree) => checker.check(tree));
    const diagnostics = [...units.flatMap((unit) => unit.diagnostics), ...checkProgram(units)];
    expect(diagnostics.map(formatDiagnostic).join("\n")).toBe("");
  });

  it("are found by name, are ASCII, and open with a comment if they are in the manual", () => {
    expect(Stdlib.get("Text.i3")).toMatchObject({ path: "text/Text.i3", hidden: false });
    expect(Stdlib.get("RTFile.i3")?.hidden).toBe(true);
    expect(Stdlib.get("constructor")).toBeUndefined();
    expect(files.filter(({ text }) => /[^\n -~]/.test(text))).toEqual([]);
    expect(manual.filter(({ text }) => !text.startsWith("(* "))).toEqual([]);
  });

  it("say something of every procedure in the manual", () => {
    const silent = manual.flatMap(({ text }) =>
      new DocComments(parse(text)).passages
        .flatMap(({ declarations, doc }) => (doc.length === 0 ? declarations : []))
        .filter(({ kind }) => kind === "ProcDecl")
        .map(({ start, end }) => text.slice(start, end).split("(")[0]),
    );
    expect(silent.join(" ")).toBe("");
  });

  it("name only bindings that exist, and use every one", () => {
    const named = files.flatMap(({ text }) => {
      const common = /<\*EXTERNAL "(.*)"\*>\nINTERFACE/.exec(text)?.[1];
      const procedures = text.matchAll(/(?:<\*EXTERNAL "(.*)"\*>\s*|^)PROCEDURE (\w+)/gm);
      return Array.from(procedures, ([, own, name]) => (own ?? common)?.replace("*", name)).filter(
        Boolean,
      );
    });
    const prefix = "@m3ts/stdlib/bindings#";
    expect(new Set(named.filter((name) => name.startsWith(prefix)))).toEqual(
      new Set(Object.keys(bindings).map((key) => prefix + key)),
    );
  });
});
