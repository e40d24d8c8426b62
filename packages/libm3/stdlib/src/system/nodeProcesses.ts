// Pipes and child processes for a caller that never returns to Node's event loop.

import { Text } from "@m3ts/m3core";
import { fail, systemError } from "./errors.ts";
import { fs, NodeFile } from "./NodeFile.ts";
import type { Child, Command, OpenFile } from "./System.ts";

/** Node cannot make an unnamed pipe, so this makes a named one and removes the name. */
export function pipe(): [OpenFile, OpenFile] {
  const { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs().constants;
  const folder = fs().mkdtempSync(`${process.getBuiltinModule("node:os").tmpdir()}/m3-`);
  const path = `${folder}/pipe`;
  try {
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    const env = { PATH: `${process.env.PATH}:/usr/bin:/bin` };
    if (spawnSync("mkfifo", [path], { env }).status !== 0) fail("ENOSYS");
    const open = (flag: number): OpenFile => new NodeFile(fs().openSync(path, flag | O_NONBLOCK));
    return [open(O_RDONLY), open(O_WRONLY)];
  } finally {
    fs().rmSync(folder, { recursive: true });
  }
}

/**
 * Only an event loop hears that a child has ended, so each child gets a worker that has one. It
 * reports in `cells`: first the process number or a negative error number, then the exit code.
 */
const watcher = `
  const { program, args, options, cells } = require("node:worker_threads").workerData;
  const { errno, signals } = require("node:os").constants;
  const report = (cell, value) => {
    Atomics.store(cells, cell, value);
    Atomics.notify(cells, cell);
  };
  const refuse = (error) => report(0, error.errno ?? -errno.EINVAL);
  try {
    const child = require("node:child_process").spawn(program, args, options);
    child.on("spawn", () => report(0, child.pid));
    child.on("error", refuse);
    child.on("exit", (code, signal) => report(1, (code ?? 128 + signals[signal]) & 0x7fffffff));
  } catch (error) {
    refuse(error);
  }
`;

const patience = 60_000;

export function spawn({ program, args, env, directory, streams }: Command): Child {
  const cells = new Int32Array(new SharedArrayBuffer(8));
  cells[1] = -1;
  const options = {
    cwd: Text.toUnicode(directory),
    env: Object.fromEntries(env.map((entry) => splitAtEquals(Text.toUnicode(entry)))),
    stdio: streams.map((stream) =>
      stream instanceof NodeFile ? stream.share() : (stream ?? "ignore"),
    ),
  };
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const workerData = {
    program: Text.toUnicode(program),
    args: args.map(Text.toUnicode),
    options,
    cells,
  };
  new Worker(watcher, { eval: true, execArgv: [], workerData }).unref();

  if (Atomics.wait(cells, 0, 0, patience) === "timed-out") fail("EAGAIN");
  const id = Atomics.load(cells, 0);
  if (id < 0) {
    const known = process.getBuiltinModule("node:util").getSystemErrorMap().get(id);
    throw known ? systemError(...known) : fail("EINVAL");
  }
  return {
    id,
    exitCode() {
      const code = Atomics.load(cells, 1);
      return code < 0 ? undefined : code;
    },
  };
}

function splitAtEquals(entry: string): [name: string, value: string] {
  const at = entry.indexOf("=");
  return at < 0 ? fail("EINVAL") : [entry.slice(0, at), entry.slice(at + 1)];
}
