import { FileRd, FileWr } from "@m3ts/rw/node";
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "rw-"));
afterAll(() => rmSync(folder, { recursive: true }));
const lines = Array.from({ length: 30_000 }, (_, n) => `${n} €`);

test("a file of many buffers is written, patched and read back", () => {
  const path = join(folder, "large");
  const wr = FileWr.open(path);
  for (const line of lines) wr.putText(`${line}\n`);
  wr.seek(0);
  wr.putChar("#");
  wr.close();
  expect(readFileSync(path, "utf8")).toBe(`#${lines.join("\n").slice(1)}\n`);

  const rd = FileRd.open(path);
  expect([...rd.lines()].slice(1)).toEqual(lines.slice(1));
  rd.seek(5);
  expect(rd.unGetCharMulti(2)).toBe(2);
  expect(rd.getLine()).toBe(" €");
  rd.close();
});

test("openAppend keeps what is there, and a reader sees a file grow", () => {
  const path = join(folder, "log");
  writeFileSync(path, "one\n");
  const wr = FileWr.openAppend(path);
  wr.putText("two\n");
  wr.close();

  const rd = FileRd.open(path);
  expect([...rd.lines()]).toEqual(["one", "two"]);
  appendFileSync(path, "three\n");
  expect(rd.getLine()).toBe("three");
  rd.close();
});

test("two appending writers lose none of each other's output", () => {
  const path = join(folder, "shared");
  const writers = [FileWr.openAppend(path), FileWr.openAppend(path)];
  for (const [n, wr] of writers.entries()) wr.putText(`from ${n}\n`);
  for (const wr of writers) wr.close();
  expect(readFileSync(path, "utf8")).toBe("from 0\nfrom 1\n");
});

test("a missing file is named", () => {
  expect(() => FileRd.open(join(folder, "absent"))).toThrow(/ENOENT.*absent/);
});

test("the standard streams work on pipes, and flush at exit", () => {
  const outfile = join(folder, "cat.mjs");
  const contents = `
    import { Stdio } from "./src/node/index.ts";
    void process.stdout; // This makes the pipe non-blocking.
    const { stdin, stdout } = new Stdio();
    for (const line of stdin.lines()) stdout.putText(line + ";");`;
  buildSync({
    stdin: { contents, resolveDir: join(import.meta.dirname, "..") },
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  const output = execFileSync(process.execPath, [outfile], {
    input: lines.join("\r\n"),
    encoding: "utf8",
  });
  expect(output).toBe(`${lines.join(";")};`);
});
