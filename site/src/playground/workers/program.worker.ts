// Compiles one program, and may run it. It is then thrown away, as it is by Stop. `startJob` is the other end.
import { run } from "@m3ts/codegen";
import { textHost } from "@m3ts/m3core/runtime";
import * as bindings from "@m3ts/stdlib/bindings";
import { messageOf } from "../dom.ts";
import { type Program, splitArguments } from "../Program.ts";
import { compileFiles } from "./compileFiles.ts";
import type { Job, Report } from "./job.ts";

const maxCharacters = 500_000;
const maxLines = 20_000;

const report = (message: Report): void => postMessage(message);

/** Writes are posted at once, since the program may never yield again; the limits keep them from drowning the page. */
function hostFor({ args, stdin }: Program): ReturnType<typeof textHost> {
  let [characters, lines, isFull] = [0, 0, false];
  const sink = (stream: "stdout" | "stderr") => (text: string) => {
    if (isFull) return;
    let end = 0;
    for (; end < text.length && characters < maxCharacters && lines < maxLines; characters++)
      if (text[end++] === "\n") lines++;
    report({ kind: "output", stream, text: text.slice(0, end) });
    isFull = end < text.length;
    if (!isFull) return;
    const limit = lines < maxLines ? [maxCharacters, "characters"] : [maxLines, "lines"];
    report({ kind: "end", status: `Stopped after ${limit[0]!.toLocaleString("en")} ${limit[1]}` });
  };
  return textHost({
    args: ["program", ...splitArguments(args)],
    stdin,
    stdout: sink("stdout"),
    stderr: sink("stderr"),
  });
}

/** Does the job, and returns how it ended. */
async function perform({ program, goal }: Job): Promise<string> {
  const compiled = compileFiles(program.files);
  if (typeof compiled === "string") {
    report({ kind: "output", stream: "stderr", text: compiled });
    return "Not compiled";
  }
  report({ kind: "compiled", code: compiled.code });
  if (goal === "compile") return "Compiled";
  const started = performance.now();
  const modules = { "@m3ts/stdlib/bindings": bindings };
  const code = await run(compiled, { host: hostFor(program), modules });
  const time = `${Math.ceil(performance.now() - started).toLocaleString("en")} ms`;
  return code === 0 ? `Finished in ${time}` : `Exit code ${code}`;
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  perform(data).then(
    (status) => report({ kind: "end", status }),
    (error: unknown) => {
      report({ kind: "output", stream: "stderr", text: `${messageOf(error)}\n` });
      report({ kind: "end", status: "Failed" });
    },
  );
});
