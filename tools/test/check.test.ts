import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, m3 } from "./support/m3.ts";

const hello = 'MODULE Main;\nIMPORT IO;\nBEGIN\n  IO.Put("Hello\\n")\nEND Main.\n';

describe("m3 check", () => {
  test("takes a lone file, with the standard library", async () => {
    const result = await m3(["check", join(folderWith({ "Main.m3": hello }), "Main.m3")]);
    expect(result).toEqual({ code: 0, stdout: "", stderr: "Checked 1 unit: no errors.\n" });
  });

  test("shows a type error at its place", async () => {
    const root = folderWith({ "Main.m3": hello.replace('"Hello\\n"', "42") });
    const { code, stderr } = await m3(["check", root]);
    expect(code).toBe(1);
    expect(stderr).toContain(`${join(root, "Main.m3")}:4:10: error: `);
    expect(stderr).toContain("    IO.Put(42)\n           ^^\n");
  });

  test("warnings do not fail, and can be left out", async () => {
    const root = folderWith({ "Main.m3": hello.replace("IO;", "IO, Fmt;") });
    expect(await m3(["check", root])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("[unused-import]"),
    });
    expect((await m3(["check", "--no-warnings", root])).stderr).toBe(
      "Checked 1 unit: no errors.\n",
    );
  });

  const tree = {
    "app/src/m3makefile": 'import("libm3")\nimport("word")\nimplementation("Main")\nprogram("app")',
    "app/src/Main.m3": "MODULE Main; IMPORT W; BEGIN EVAL W.Bits END Main.",
    "libs/word/src/m3makefile":
      'if defined("BREAK") error(BREAK) end Interface("W") library("word")',
    "libs/word/src/W.i3": "INTERFACE W; CONST Bits: [64 .. 64] = BITSIZE(INTEGER); END W.",
  };

  test("finds imports with --lib, and says so when it cannot", async () => {
    const root = folderWith(tree);
    const without = await m3(["check", join(root, "app")]);
    expect(without.code).toBe(1);
    expect(without.stderr).toContain(
      'm3makefile:2:1: error: cannot find the package word; give its tree with --lib\n  import("word")\n  ^^^^^^\n',
    );
    expect(without.stderr).toContain("1 error.\nOnly parsed, because an m3makefile failed: app.");
    expect(
      (await m3(["check", join(root, "app"), "--lib", root, "--lib", join(root, "libs")])).code,
    ).toBe(0);
  });

  test("follows --target and --define", async () => {
    const root = folderWith(tree);
    expect((await m3(["check", root, "--target", "I386_LINUX"])).stderr).toContain(
      "2 units in 2 packages: 1 error.\nWith errors: word.",
    );
    expect((await m3(["check", root, "-D", "BREAK=a=b"])).stderr).toContain("error: a=b\n");
  });

  test("writes JSON to stdout, and nothing else", async () => {
    const root = folderWith({ "p/A.i3": "INTERFACE A;\nCONST X = 1;\n  X = 2;\nEND A." });
    const { code, stdout, stderr } = await m3(["check", root, "--format", "json"]);
    const [directory, file] = [join(root, "p"), join(root, "p/A.i3")];
    const span = (line: number, column: number) => ({
      message: expect.any(String),
      file,
      start: { line, column },
      end: { line, column: column + 1 },
    });
    expect([code, stderr]).toEqual([1, ""]);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      units: 1,
      errors: 1,
      warnings: 0,
      packages: [{ name: "p", directory, complete: true, units: 1, errors: 1, warnings: 0 }],
      diagnostics: [
        {
          severity: "error",
          code: "redeclared",
          ...span(3, 3),
          package: directory,
          related: [span(2, 7)],
        },
      ],
    });
  });

  test.each([
    ["a mark and CRLF", (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Latin-1", (text: string) => Buffer.from(text, "latin1")],
  ])("reads a package saved with %s", async (_, save) => {
    const root = folderWith({
      m3makefile: save('% é\nimport("libm3")\nimplementation("Main")\n'),
      "Main.m3": save(`(* é *)\n${hello}`),
    });
    expect((await m3(["check", root])).stderr).toBe("Checked 1 unit: no errors.\n");
  });

  test.each([
    [["no/such/place"], "there is no file or folder no/such/place"],
    [["ROOT", "--lib", "nowhere"], "there is no library folder nowhere"],
    [["ROOT", "--target", "VAX"], "AMD64_LINUX, I386_LINUX"],
    [["ROOT", "-D", "=1"], "NAME=VALUE"],
    [["ROOT", "--syntax-only", "--lib", "."], "cannot be used with"],
  ])("%j is a wrong call", async (args, message) => {
    const root = folderWith({ "Main.m3": hello });
    const result = await m3(["check", ...args.map((arg) => arg.replace("ROOT", root))]);
    expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
