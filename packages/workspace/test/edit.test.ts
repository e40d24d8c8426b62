import { MemoryFileSystem } from "@m3ts/quake";
import { Workspace } from "@m3ts/workspace";
import { expect, test } from "vitest";

test("an edit reaches a unit that no package lists, and keeps the project", () => {
  const fs = new MemoryFileSystem({
    "app/Main.m3": "MODULE Main; IMPORT A; BEGIN EVAL A.N END Main.",
    "lib/A.i3": "INTERFACE A; END A.",
  });
  const workspace = new Workspace(["/app"], { fs, libs: ["/lib"] });
  const { project } = workspace;
  expect(workspace.diagnose(project.units[0]!)).toHaveLength(1);
  fs.write("lib/A.i3", "INTERFACE A; CONST N = 1; END A.");
  workspace.edit("lib/A.i3");
  expect(workspace.project).toBe(project);
  expect(workspace.diagnose(project.units[0]!)).toEqual([]);
});

test("the generic of an instance is found from its heading", () => {
  const fs = new MemoryFileSystem({
    "A.i3": "INTERFACE A; CONST N = List; END A.",
    "L.i3": "INTERFACE L = (* of texts *) List(Text) END L.",
    "L.m3": "MODULE M EXPORTS L = List(Text) END M.",
  });
  const workspace = new Workspace(["/"], { fs });
  expect(workspace.project.units.map((unit) => workspace.genericOf(unit)?.path)).toEqual([
    undefined,
    "/<stdlib>/List.ig",
    "/<stdlib>/List.mg",
  ]);
});
