import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadProject, MemoryFileSystem } from "../src/index.ts";
import { nodeFileSystem } from "../src/node.ts";

test("memory covers and uncovers the files underneath", () => {
  const fs = new MemoryFileSystem(
    { "d/a": "new", "d/e/c": "c" },
    new MemoryFileSystem({ "d/a": "old", "d/b": "b" }),
  );
  const names = () =>
    fs
      .list("/d")
      .map(({ name }) => name)
      .sort();
  expect([fs.read("/d/a"), names(), fs.kind("/d/e")]).toEqual([
    "new",
    ["a", "b", "e"],
    "directory",
  ]);
  expect([fs.delete("d"), fs.delete("d/b")]).toEqual([true, false]);
  expect([fs.read("/d/a"), names(), fs.kind("/d/e/c")]).toEqual(["old", ["a", "b"], undefined]);
});

test("a tree on disk is read once through looping links, and is left as it was", () => {
  const root = mkdtempSync(join(tmpdir(), "quake "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "p"));
  symlinkSync(root, join(root, "loop"));
  symlinkSync(join(root, "nowhere"), join(root, "Dangling.i3"));
  writeFileSync(join(root, "p/A.i3"), "text");
  writeFileSync(
    join(root, "p/m3makefile"),
    'interface("A") List("A", "A") delete_file("../A.i3") fs_putfile("../B", "") exec("touch ../C")',
  );

  const { units } = loadProject([root], { fs: nodeFileSystem });
  expect(units.map((unit) => unit.name)).toEqual(["A", "AList", "AList"]);
  expect(String(units[0]!.read())).toBe("text");
  expect(readdirSync(join(root, "p")).sort()).toEqual(["A.i3", "m3makefile"]);
});
