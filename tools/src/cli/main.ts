import { run } from "./program.ts";
import type { Output } from "./Terminal.ts";

/** A standard stream. Node takes milliseconds to make one, so that waits until it is needed. */
function lazily(name: "stdout" | "stderr", fd: number): Output {
  let stream: NodeJS.WriteStream | undefined;
  const open = (): NodeJS.WriteStream =>
    // A reader that has seen enough, as in `m3 graph . | head`, is no failure.
    (stream ??= process[name].on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
      process.exit();
    }));
  return {
    get isTTY() {
      // Without `bigint`, the status of a pipe stays where Node's `realpath` mistakes it for its own.
      const status = process.getBuiltinModule("node:fs").fstatSync(fd, { bigint: true });
      return status.isCharacterDevice() && open().isTTY;
    },
    get columns() {
      return open().columns;
    },
    write: (text) => open().write(text),
  };
}

const host = { stdout: lazily("stdout", 1), stderr: lazily("stderr", 2), env: process.env };
process.exitCode = await run(process.argv.slice(2), host);
