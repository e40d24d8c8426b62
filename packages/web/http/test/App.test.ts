import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { App, HTTPApp } from "../src/node.ts";

const folder = mkdtempSync(join(tmpdir(), "m3ts-app-"));
const file = join(folder, "config");
afterAll(() => rmSync(folder, { recursive: true }));

function settings({ argv = [] as string[], env = {}, config = "" as string | Buffer }) {
  writeFileSync(file, config);
  const seen: string[] = [];
  const set = (source, value) => void seen.push(`${source} ${value}`);
  const args = new App.Arguments(App.nullLog());
  args.registerArgHandler({
    switchName: "name",
    envName: "NAME",
    configName: "name",
    default: "none",
    set,
  });
  args.registerArgHandler({ switchName: "fast", envName: "FAST", hasParam: false, set });
  args.registerArgHandler({ anyArgument: true, set });
  args.initializeArguments({ argv, env, defaultConfigFile: file });
  return seen;
}

test("only the first source that has an argument sets it", () => {
  const [argv, env, config] = [
    ["-name", "a", "x", "--name=b=c", "-fast", "--", "-y"],
    { NAME: "e", FAST: "no" },
    "# note\nname: c:1\n\nname : d",
  ];
  expect(settings({ argv, env, config })).toEqual([
    "Switch a",
    "Switch b=c",
    "Switch TRUE",
    "Switch x",
    "Switch -y",
  ]);
  expect(settings({ env, config })).toEqual(["Env e", "Env FALSE"]);
  expect(settings({ config })).toEqual(["Config c:1", "Config d"]);
  expect(settings({})).toEqual(["Default none"]);
});

test.each([
  ["utf8", "\ufeff"],
  ["utf16le", "\ufeff"],
  ["latin1", ""],
] as const)("a file in %s with CRLF reads like a clean one", (encoding, mark) => {
  expect(settings({ config: Buffer.from(`${mark}name: café\r\nname: b\r\n`, encoding) })).toEqual([
    "Config café",
    "Config b",
  ]);
});

test.each([
  [{ argv: ["-nam"] }, '"-nam" is not expected. The switches are: -config <file>, -debug'],
  [{ argv: ["-name"] }, "-name needs a value"],
  [{ argv: ["-config", join(folder, "missing")] }, "cannot read the configuration file"],
  [{ env: { HTTP_CONFIG: folder } }, "cannot read the configuration file"],
  [{ env: { FAST: "maybe" } }, '$FAST: "maybe" is neither TRUE nor FALSE'],
  [{ config: "\nname = a" }, `${file}:2: "name = a" is not "name: value"`],
  [{ config: "nam: a" }, `${file}:1: there is no setting "nam"`],
])("a mistake is named: %#", (sources, message) =>
  expect(() => settings(sources)).toThrow(message),
);

test("the standard arguments set the log and the default proxy", () => {
  const logged: string[] = [];
  const app = new HTTPApp({
    log: new App.Log((message, status) => logged.push(`${status} ${message}`)),
  });
  const env = { APP_VERBOSE: "1", APP_NODEBUG: "true", HTTP_PAC: "*.test 127.0.0.1:1; *: DIRECT" };
  app.arguments.initializeArguments({
    argv: ["-debug"],
    env,
    defaultConfigFile: join(folder, "missing"),
  });
  app.log.log("a", "Debug");
  app.log.log("b", "Verbose");
  expect(() => app.log.log("c", "Error")).toThrow(App.Error);
  expect(logged).toEqual(["Verbose b", "Error c"]);
  expect(["a.test", "b"].map((host) => app.defaultProxy().serversFor(host).join())).toEqual([
    "http://127.0.0.1:1",
    "DIRECT",
  ]);
});

test("the default log keeps escape sequences from the terminal", () => {
  const print = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  App.defaultLog().log("%d\x1b[2J");
  expect(print.mock.calls).toEqual([["%s", "%d\ufffd[2J"]]);
});

test("this machine is known by its names", () => {
  expect(
    [hostname(), App.getHostName(true), "LOCALHOST.", "127.0.0.9", "127.test"].map(App.sameHost),
  ).toEqual([true, true, true, true, false]);
});

test("a limit must be a size", () => {
  expect(() => new HTTPApp({ limits: { idleTimeout: NaN } })).toThrow(
    "the limit idleTimeout must be 0 or more",
  );
});
