import { sleep, textHost } from "./Host.ts";
import type { Host } from "./Host.ts";

// As much of Node as is used here. Reaching it at run time keeps this file fit for browsers.
interface NodeProcess {
  readonly argv: readonly string[];
  readonly env: Host["env"];
  getBuiltinModule(name: "node:fs"): {
    readSync(fd: number, buffer: Uint8Array): number;
    writeSync(fd: number, bytes: Uint8Array, offset: number): number;
    fstatSync(fd: number): { isCharacterDevice(): boolean };
  };
  getBuiltinModule(name: "node:tty"): { isatty(fd: number): boolean };
}

/**
 * Under Node, the process's own streams and environment, with `args` or else its command line.
 * Elsewhere, `textHost()`.
 */
export function systemHost(args?: readonly string[]): Host {
  const { process } = globalThis as { process?: NodeProcess };
  if (process?.getBuiltinModule === undefined) return textHost(args && { args });
  const fs = process.getBuiltinModule("node:fs");
  return {
    args: args ?? process.argv.slice(1),
    env: process.env,
    write(fd, bytes) {
      for (let done = 0; done < bytes.length;) {
        done += patiently(() => fs.writeSync(fd, bytes, done));
      }
    },
    read: (buffer) => patiently(() => fs.readSync(0, buffer)),
    isTerminal: (fd) =>
      fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd),
  };
}

/** Another process may have left a shared stream non-blocking, so "try again" is obeyed. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      sleep(0.001);
    }
  }
}
