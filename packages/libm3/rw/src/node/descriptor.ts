import { type BigIntStats, closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import type { ByteSource } from "../BytesRd.ts";
import type { ByteSink } from "../BytesWr.ts";
import { checkEncoding, type EncodingOptions } from "../encoding.ts";

const chunkLength = 1 << 16;

/** Opens the file at `path`, unless `options` are bad or it is a directory, which Node would open. */
export function openFile(path: string | URL, flags: string, options?: EncodingOptions): number {
  checkEncoding(options?.encoding);
  const fd = openSync(path, flags);
  if (!statusOf(fd).isDirectory()) return fd;
  closeSync(fd);
  throw Object.assign(new Error(`EISDIR: ${String(path)} is a directory`), { code: "EISDIR" });
}

/** Without `bigint`, the status of a pipe lingers in a buffer that misleads Node's `realpathSync`. */
function statusOf(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}

/**
 * A file descriptor as a source and a sink. A regular file is addressed by position, unless
 * `inOrder`: a descriptor that is shared with another process must be used from where it stands.
 */
export function descriptor(fd: number, inOrder: boolean): ByteSource & ByteSink {
  const seekable = !inOrder && statusOf(fd).isFile();
  let scratch: Uint8Array | undefined;
  return {
    read(position) {
      const into = (scratch ??= new Uint8Array(chunkLength));
      const count = patiently(() => readSync(fd, into, 0, into.length, seekable ? position : null));
      return into.slice(0, count);
    },
    write(bytes, position) {
      for (let done = 0; done < bytes.length;) {
        const at = seekable ? position + done : null;
        done += patiently(() => writeSync(fd, bytes, done, bytes.length - done, at));
      }
    },
    ...(seekable && { length: () => fstatSync(fd).size }),
    close: () => closeSync(fd),
  };
}

/** Runs a system call as if its descriptor were blocking; Node makes pipes and terminals not so. */
function patiently(call: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 20)) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0; // How Windows ends a pipe.
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
