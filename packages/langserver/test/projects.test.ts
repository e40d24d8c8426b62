import { LanguageService } from "@m3ts/langserver";
import { describe, expect, test, vi } from "vitest";
import { project } from "./support.ts";

const files = {
  "lib/src/m3makefile": 'import("libm3") Interface("A") Library("lib")',
  "lib/src/A.i3": "INTERFACE A; CONST N = 1; END A.",
  "app/src/m3makefile": 'import("lib") implementation("Main") program("app")',
  "app/src/Main.m3": "MODULE Main; IMPORT A; BEGIN EVAL A.N + 1 END Main.",
};
const [intf, program, makefile] = ["/lib/src/A.i3", "/app/src/Main.m3", "/app/src/m3makefile"];
const changed = 'INTERFACE A; CONST N = "one"; END A.';

test("a buffer counts in place of its file until it is closed", () => {
  const { service, codes } = project(files);
  expect(codes(program)).toEqual([]);
  service.setText(intf, changed);
  expect(codes(program)).toEqual(["type-mismatch"]);
  service.close(intf);
  expect(codes(program)).toEqual([]);
});

test("files and folders that change, go and come are followed", () => {
  const { service, fs, codes } = project(files);
  expect(codes(program)).toEqual([]);
  fs.write(intf, changed);
  expect(service.filesChanged([intf])).toBe(true);
  expect(codes(program)).toEqual(["type-mismatch"]);

  fs.delete("/lib");
  service.filesChanged(["/lib"]);
  expect(codes(program)).toEqual(["package-incomplete"]);
  expect(codes(makefile)).toEqual(["package-not-found"]);
  expect(service.diagnostics(program)[0]!.related).toMatchObject([{ path: makefile }]);

  for (const [path, text] of Object.entries(files)) fs.write(path, text);
  service.filesChanged(["/lib"]);
  expect(codes(program)).toEqual([]);
});

test("an editor's own files do not matter", () => {
  const { service, fs } = project(files);
  fs.write("/app/src/.Main.m3.swp", "");
  expect(service.filesChanged(["/app/src/.Main.m3.swp"])).toBe(false);
});

test("an edit of a module reads no other file", () => {
  const { service, fs, codes } = project(files);
  service.setText(program, files["app/src/Main.m3"]);
  codes(program);
  const read = vi.spyOn(fs, "read");
  service.setText(program, files["app/src/Main.m3"].replace("1", "TRUE"));
  expect(codes(program)).toEqual(["type-mismatch"]);
  expect(read).not.toHaveBeenCalled();
});

describe("outside the roots", () => {
  test("a file is part of the package of its m3makefile", () => {
    const { codes } = project(files, { roots: [], libs: ["/lib"] });
    expect(codes(program)).toEqual([]);
  });

  test("a file that the m3makefile does not list is checked all the same, and says so", () => {
    const { service, codes } = project(files);
    service.setText("/app/src/B.i3", "INTERFACE B; IMPORT A; CONST M = A.N; END B.");
    expect(codes("/app/src/B.i3")).toEqual(["not-listed"]);
    service.setText(makefile, `interface("B") ${files["app/src/m3makefile"]}`);
    expect(codes("/app/src/B.i3")).toEqual([]);
  });

  test("buffers alone make a project", () => {
    const service = new LanguageService();
    service.setText("Main.m3", files["app/src/Main.m3"]);
    expect(service.diagnostics("Main.m3")).toMatchObject([{ code: "unit-not-found" }]);
    service.setText("A.i3", files["lib/src/A.i3"]);
    expect(service.diagnostics("Main.m3")).toEqual([]);
  });
});

test("a fault that an instance brings out is shown in both files", () => {
  const { service } = project({
    "G.ig": "GENERIC INTERFACE G(E); VAR v: E.Lost; END G.",
    "I.i3": "INTERFACE I = G(Text) END I.",
  });
  expect(service.diagnostics("/G.ig")).toMatchObject([
    { code: "no-member", related: [{ path: "/I.i3" }] },
  ]);
  expect(service.diagnostics("/I.i3")).toMatchObject([{ start: 14, related: [{ path: "/G.ig" }] }]);
});

test("a procedure that no module gives a body is shown in its interface", () => {
  const { service, codes } = project({
    "A.i3": "INTERFACE A; PROCEDURE P(); END A.",
    "A.m3": "MODULE A; BEGIN END A.",
    "Main.m3": "MODULE Main; BEGIN END Main.",
  });
  expect(codes("/A.i3")).toEqual(["unimplemented"]);
  service.setText("/A.m3", "MODULE A; PROCEDURE P() = BEGIN END P; BEGIN END A.");
  expect(codes("/A.i3")).toEqual([]);
});

test.each([
  ["UTF-16", Buffer.from("\uFEFF(* é *)\r\nINTERFACE A; CONST N = 1; END A.", "utf16le")],
  ["Latin-1", Buffer.from("(* é *)\r\nINTERFACE A; CONST N = 1; END A.", "latin1")],
])("a file in %s has the same offsets", (_, bytes) => {
  const { service, fs } = project(files);
  fs.write(intf, bytes);
  const at = files["app/src/Main.m3"].indexOf("N + 1");
  expect(service.definition(program, at)).toEqual({ path: intf, start: 28, end: 29 });
});
