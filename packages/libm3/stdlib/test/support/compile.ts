import { compile as generate, run } from "@m3ts/codegen";
import { Checker } from "@m3ts/sem";
import { MemorySystem, Stdlib } from "@m3ts/stdlib";
import * as bindings from "@m3ts/stdlib/bindings";
import { formatDiagnostic, parse, SourceFile } from "@m3ts/syntax";

const trees = new Map();

function tree(name) {
  const file = Stdlib.get(name);
  if (file && !trees.has(name)) trees.set(name, parse(new SourceFile(name, file.text)));
  return trees.get(name);
}

const extensions = { interface: "i3", genericInterface: "ig", genericModule: "mg" };
const checker = new Checker({ find: (kind, name) => tree(`${name}.${extensions[kind]}`) });

/**
 * Compiles a main module against the library, and returns a function that runs it. Its streams are
 * strings of bytes. `stdin` may be a function of the output so far, which returns `undefined`
 * until input is ready. Every write to standard output throws `stdoutError`, if that is given.
 */
export async function compile(text) {
  const units = new Set([checker.check(parse(new SourceFile("Main.m3", text)))]);
  for (const unit of units) {
    for (const other of [...unit.imports, ...unit.exports]) units.add(other);
    const body = tree(`${unit.name}.m3`);
    if (body) units.add(checker.declare(body));
  }
  const { compiled, errors } = generate(checker, [...units]);
  if (!compiled) throw new Error(errors.map(formatDiagnostic).join("\n"));

  return async ({
    args = [],
    env = {},
    stdin = "",
    system = new MemorySystem(),
    stdoutError,
  } = {}) => {
    const output = { 1: "", 2: "" };
    let input;
    const host = {
      args: ["main", ...args],
      env,
      system,
      isTerminal: () => false,
      write(fd, bytes) {
        if (fd === 1 && stdoutError) throw stdoutError;
        output[fd] += Buffer.from(bytes).toString("latin1");
      },
      read(buffer, mayBlock) {
        input ??= typeof stdin === "function" ? stdin(output[1]) : stdin;
        if (input === undefined && mayBlock) throw new Error("The program would wait forever");
        if (input === undefined) return -1;
        const count = Buffer.from(input.slice(0, buffer.length), "latin1").copy(buffer);
        input = input.slice(count);
        return count;
      },
    };
    const code = await run(compiled, { host, modules: { "@m3ts/stdlib/bindings": bindings } });
    return { stdout: output[1], stderr: output[2], code };
  };
}
