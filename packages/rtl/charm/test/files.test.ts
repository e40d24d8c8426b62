import { CharmRtl } from "@m3ts/charm";
import fc from "fast-check";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";

const home = process.cwd();
let folder;

beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), "charm-")));
  CharmRtl.set(folder);
  for (const name of ["!Draw", "docs"]) mkdirSync(name);
  for (const name of ["!Boot", "notes,fff", "plain", "docs/a"]) writeFileSync(name, name);
});

afterEach(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

test("set changes the current directory, or says why not", () => {
  CharmRtl.set("docs");
  expect(process.cwd()).toBe(join(folder, "docs"));
  expect(() => CharmRtl.set("absent")).toThrow(/ENOENT.*absent/);
});

test.each([
  ["plain", "File", "File"],
  ["notes", "File", "File"],
  ["notes,fff", "File", "File"],
  ["!Boot", "File", "File"],
  ["docs", "Directory", "Directory"],
  ["!Draw/", "Application", "Image"],
  ["!Draw/.", "Application", "Image"],
  ["notes,ffb", "NotFound", "NotFound"],
  ["plain/a", "NotFound", "NotFound"],
  ["absent/a", "NotFound", "NotFound"],
])("%s is %s", (name, type, info) => {
  expect([CharmRtl.getType(name), CharmRtl.getCatalogueInfo(name)]).toEqual([type, info]);
});

test("setType renames, and the short name still finds the file", () => {
  expect(CharmRtl.getFileType("plain")).toBeUndefined();
  expect(CharmRtl.setType("plain", 0x2a)).toBe("plain,02a");
  expect(CharmRtl.setType("plain", 0xffb)).toBe("plain,ffb");
  expect(CharmRtl.setType("plain", 0xffb)).toBe("plain,ffb");
  expect([CharmRtl.getFileType("plain"), readFileSync("plain,ffb", "utf8")]).toEqual([
    0xffb,
    "plain",
  ]);
  expect(() => CharmRtl.setType("plain", 0x1000)).toThrow("from 0 to 0xfff");
  expect(() => CharmRtl.setType("docs", 1)).toThrow("is a directory");
  expect(() => CharmRtl.setType("absent", 1)).toThrow("ENOENT");
});

test("two files of one name are never confused or overwritten", () => {
  writeFileSync("notes,ffb", "other");
  expect(() => CharmRtl.deleteFile("notes")).toThrow(
    "notes could be any of notes,ffb and notes,fff",
  );
  expect(() => CharmRtl.setType("notes,fff", 0xffb)).toThrow("notes,ffb already exists");
  expect(readFileSync("notes,ffb", "utf8")).toBe("other");
});

test("deleteFile takes files and empty directories only", () => {
  for (const name of ["notes", "!Draw"]) CharmRtl.deleteFile(name);
  expect(() => CharmRtl.deleteFile("docs")).toThrow("ENOTEMPTY");
  expect(() => CharmRtl.deleteFile("notes")).toThrow("ENOENT");
  expect(readdirSync(".").sort()).toEqual(["!Boot", "docs", "plain"]);
});

test("create returns its faults", () => {
  expect([CharmRtl.create("new"), CharmRtl.create("new")]).toEqual([undefined, undefined]);
  expect(CharmRtl.getType("new")).toBe("Directory");
  expect(CharmRtl.create("plain")).toMatchObject({ code: "EEXIST" });
  expect(CharmRtl.create("a/b")).toEqual({
    code: "ENOENT",
    message: expect.stringContaining("a/b"),
  });
});

test("getEntry steps through the matches, and ends with -1", () => {
  const first = CharmRtl.getEntry(".", "*S", 0);
  expect(first.name).toBe("docs");
  expect(CharmRtl.getEntry(".", "*S", first.entry)).toEqual({ name: "notes,fff", entry: -1 });
  expect(CharmRtl.getEntry(".", "*S", -1)).toBeUndefined();
  expect(CharmRtl.getEntry(".", "none", 0)).toBeUndefined();
  expect(() => CharmRtl.getEntry(".", "*", 1)).toThrow("entry must be 0");
});

test("getEntry lists once, so deleting each file on the way skips none", () => {
  for (const name of ["b", "c,fff", "d"]) writeFileSync(join("docs", name), "");
  for (let step, entry = 0; (step = CharmRtl.getEntry("docs", "*", entry)); entry = step.entry) {
    CharmRtl.deleteFile(join("docs", step.name));
  }
  expect(readdirSync("docs")).toEqual([]);
});

test("patterns agree with regular expressions", () => {
  const names = ["a", "aab", "ab", "aba", "b", "baab", "bb"];
  for (const name of names) writeFileSync(join("!Draw", name), "");
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom("a", "B", "*", "#"), maxLength: 5 }),
      (pattern) => {
        const regex = new RegExp(`^${pattern.replaceAll("*", ".*").replaceAll("#", ".")}$`, "i");
        expect(CharmRtl.entries("!Draw", pattern)).toEqual(
          names.filter((name) => regex.test(name)),
        );
      },
    ),
    { numRuns: 300 },
  );
});
