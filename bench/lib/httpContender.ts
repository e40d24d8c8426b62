import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Contender, Usage } from "../peers/httpServers.ts";

/** A server in a process of its own. */
export interface Running {
  readonly port: number;
  usage(): Promise<Usage>;
  stop(): void;
}

/** Starts a contender in plain Node, so that no TypeScript loader counts toward its memory. */
export async function startContender(name: Contender): Promise<Running> {
  const entry = fileURLToPath(new URL("../peers/httpServers.ts", import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], format: "esm", write: false });
  const child = spawn(process.execPath, ["--input-type=module", "--eval", outputFiles[0]!.text], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { CONTENDER: name },
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const next = async <T>(): Promise<T> => ((await once(child, "message")) as [T])[0];
  return {
    port: await next<number>(),
    usage: () => (child.send("usage"), next<Usage>()),
    stop: () => child.disconnect(),
  };
}
