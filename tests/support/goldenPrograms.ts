// A golden program is a folder that holds a Modula-3 program and what it must print: `stdout.pgm`
// and `stderr.pgm`, either of which may be left out if it is empty. `stdin.pgm` is its input.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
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
function recorded(folder: string, name: string): string {
  const files = ["64", "-little_endian", "-little_endian64", ""].map((suffix) =>
    join(folder, name + suffix),
  );
  const file = files.find(existsSync);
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
  const cwd = mkdtempSync(join(tmpdir(), "m3-golden-"));
  const options = { cwd, encoding: "latin1", timeout: timeout * 1000, maxBuffer: 2 ** 28 } as const;
  const actual = await new Promise<Streams>((done) => {
    const child = execFile(
      process.execPath,
      [command, "run", ...flags, resolve(folder)],
      options,
      (error, stdout, stderr) =>
        done({
          stdout,
          stderr: error?.killed ? `${stderr}(stopped after ${timeout} s)\n` : stderr,
        }),
    );
    child.stdin!.on("error", () => undefined).end(recorded(folder, "stdin.pgm"), "latin1");
  });
  rmSync(cwd, { recursive: true, force: true });

  const expected = {
    stdout: recorded(folder, "stdout.pgm"),
    stderr: recorded(folder, "stderr.pgm"),
  };
  const keepStack = /^ {2}at /m.test(expected.stderr);
  const comparable = ({ stdout, stderr }: Streams): Streams => ({
    stdout: normalize(stdout, true),
    stderr: normalize(stderr, keepStack),
  });
  return { expected: comparable(expected), actual: comparable(actual) };
}
