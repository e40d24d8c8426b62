import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/lib/workspace.ts";

const command = (name, ...args) => [
  "--conditions=@m3ts/source",
  "--import=tsx",
  `examples/web/${name}.ts`,
  ...args,
];

/** Starts an example on a free port, and returns the URL that it prints. */
async function start(name, ...args) {
  const child = spawn(process.execPath, command(name, "0", ...args), {
    cwd: root,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  const [line] = await once(child.stdout, "data");
  return { child, url: /http:\S+/.exec(String(line))![0] };
}

test("the client signs the server's guest book through the rewriting proxy", async () => {
  const [server, proxy] = await Promise.all([start("server"), start("proxy", "Guest", "Ghost")]);
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    command("client", `${server.url}sign`, "entry=<é=1>"),
    { cwd: root, env: { http_proxy: proxy.url } },
  );
  expect(stderr).toBe(`200 OK: Text/html from ${server.url}\n`);
  expect(stdout).toMatch(/<h1>Ghost book<\/h1>\s+<ul><li>&lt;é=1&gt;<\/li>/);

  for (const { child } of [server, proxy]) {
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
  }
});
