import type { Status } from "./System.ts";

const phrases = {
  EACCES: "permission denied",
  EAGAIN: "resource temporarily unavailable",
  EBADF: "bad file descriptor",
  EBUSY: "resource busy or locked",
  EEXIST: "file already exists",
  EFBIG: "file too large",
  EINVAL: "invalid argument",
  EISDIR: "illegal operation on a directory",
  ENOENT: "no such file or directory",
  ENOSYS: "function not implemented",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "directory not empty",
  EPIPE: "broken pipe",
};

/** An error in the form that a `System` throws. */
export function systemError(code: string, phrase: string): Error {
  return Object.assign(new Error(`${code}: ${phrase}`), { code });
}

/** Throws the error called `code`. */
export function fail(code: keyof typeof phrases): never {
  throw systemError(code, phrases[code]);
}

/** The POSIX name of `error`, if it has one. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" && /^E[A-Z\d]+$/.test(code) ? code : undefined;
}

/** The status of something that has neither a length nor an age. */
export function streamStatus(type: "Pipe" | "Terminal"): Status {
  return { type, modificationTime: 0, size: 0, mode: 0o600 };
}
