import { Text } from "@m3ts/m3core";
import { fs, NodeFile, statusOf } from "./NodeFile.ts";
import { pipe, spawn } from "./nodeProcesses.ts";
import type { System, WriteOptions } from "./System.ts";

/** The real files and processes. It works in Node only, on any thread. */
export function nodeSystem(): System {
  const bytes = (path: string): Buffer => Buffer.from(path, "latin1");
  return {
    processId: process.pid,
    workingDirectory: () => Text.fromUnicode(process.cwd()),
    open: (path, options) =>
      new NodeFile(fs().openSync(bytes(path), flags(options), options?.mode)),
    status: (path) => statusOf(fs().statSync(bytes(path))),
    realPath: (path) => fs().realpathSync.native(bytes(path), "latin1"),
    list: (path) => fs().readdirSync(bytes(path), "latin1"),
    setModificationTime(path, time) {
      fs().utimesSync(
        bytes(path),
        fs().statSync(bytes(path)).atime,
        time < 0 ? new Date(time * 1000) : time,
      );
    },
    rename: (from, to) => fs().renameSync(bytes(from), bytes(to)),
    deleteFile: (path) => fs().unlinkSync(bytes(path)),
    createDirectory: (path) => fs().mkdirSync(bytes(path)),
    deleteDirectory: (path) => fs().rmdirSync(bytes(path)),
    pipe,
    spawn,
  };
}

function flags(options: WriteOptions | undefined): number {
  const { O_RDONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC } = fs().constants;
  if (options === undefined) return O_RDONLY;
  const create = { Never: 0, Ok: O_CREAT, Always: O_CREAT | O_EXCL }[options.create];
  return O_RDWR | create | (options.truncate ? O_TRUNC : 0);
}
