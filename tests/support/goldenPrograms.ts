// A golden program is a folder that holds a Modula-3 program and what it must print, in `stdout.pgm`
// and `stderr.pgm`. Without the latter, the former records both streams. `stdin.pgm` is its input.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const command = fileURLToPath(new URL("../../tools/bin/m3.js", import.meta.url));

/** What a program prints, a character for each byte. */
export interface Streams {
  readonly stdout: string;
  readonly stderr: string;
}

/** How to run a program. */
export interface RunOptions {
  /** Options for `m3 run`. */
  readonly flags?: readonly string[];
  /** After how many seconds to give up. */
  readonly timeout?: number;
}

/** The golden programs in and below `folder`. */
export function findPrograms(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => /^std(out|err)\.pgm/.test(name))) return [folder];
  const below = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  return below.sort().flatMap((name) => findPrograms(join(folder, name)));
}

/** A recording for a 64-bit little-endian machine is preferred to the general one. */
function recording(folder: string, name: string): string | undefined {
  const suffixes = ["64", "-little_endian", "-little_endian64", ""];
  return suffixes.map((suffix) => join(folder, name + suffix)).find(existsSync);
}

function read(file: string | undefined): string {
  return file === undefined ? "" : readFileSync(file, "latin1");
}

/** Leaves out what depends on where a program ran: folders, and a shell's word on how it ended. */
function normalize(text: string, keepStack: boolean): string {
  const plain = text
    .replaceAll("\r\n", "\n")
    .replace(/^(Aborted|Abort trap|Bus error|Segmentation fault).*\n/gm, "")
    .replace(/(?<=^\*\*\* {4}file ")[^"]*|(?<=^ {2}at \S+ \()[^:]*/gm, (path) => basename(path));
  return keepStack ? plain : plain.replace(/(?<=\n\*\*\*\n\n)(?: {2}(?:at |\.\.\. ).*\n)+$/, "");
}

/** Runs the program in `folder`, in a scratch folder. The stack of an error counts only if one is recorded. */
export async function runProgram(
  folder: string,
  { flags = [], timeout = 50 }: RunOptions = {},
): Promise<{ expected: Streams; actual: Streams }> {
  const [stdin, stdout, stderr] = ["stdin", "stdout", "stderr"].map((name) =>
    recording(folder, `${name}.pgm`),
  );
  const scratch = mkdtempSync(join(tmpdir(), "m3-golden-"));
  const [cwd, out, err] = [join(scratch, "cwd"), join(scratch, "out"), join(scratch, "err")];
  mkdirSync(cwd);
  const [outFd, errFd] = [openSync(out, "w"), openSync(err, "w")];
  const child = spawn(process.execPath, [command, "run", ...flags, resolve(folder)], {
    cwd,
    stdio: ["pipe", outFd, stderr === undefined ? outFd : errFd],
    timeout: timeout * 1000,
  });
  child.stdin!.on("error", () => undefined).end(read(stdin), "latin1");
  await once(child, "close");
  const actual = {
    stdout: read(out),
    stderr: read(err) + (child.killed ? `(stopped after ${timeout} s)\n` : ""),
  };
  for (const fd of [outFd, errFd]) closeSync(fd);
  rmSync(scratch, { recursive: true, force: true });

  const expected = { stdout: read(stdout), stderr: read(stderr) };
  const keepStack = /^ {2}at /m.test(expected.stderr);
  const comparable = ({ stdout, stderr }: Streams): Streams => ({
    stdout: normalize(stdout, true),
    stderr: normalize(stderr, keepStack),
  });
  return { expected: comparable(expected), actual: comparable(actual) };
}
