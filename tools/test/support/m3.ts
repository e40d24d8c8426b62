import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/program.ts";

/** Runs the command in this process. */
export async function m3(args, { env = {}, isTTY = false } = {}) {
  const result = { stdout: "", stderr: "" };
  const stream = (name) => ({ isTTY, write: (text) => (result[name] += text) });
  const code = await run(args, { stdout: stream("stdout"), stderr: stream("stderr"), env });
  return { code, ...result };
}

/** Writes `files`, given by relative path, under `root`. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder that holds `files`, and is removed when the test ends. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "m3-test-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}
