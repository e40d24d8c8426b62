import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { m3 } from "./support/m3.ts";

const examples = fileURLToPath(new URL("../../examples/modula3", import.meta.url));
const bin = fileURLToPath(new URL("../bin/m3.js", import.meta.url));

function run(name, args, input = "") {
  const call = [bin, "run", `${examples}/${name}`, "--lib", examples, "--", ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, call, { input, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

test("the examples check with no warning", async () => {
  expect((await m3(["check", examples])).stderr).toMatch(/^Checked .*: no errors\.\n$/);
});

test("hello greets", () => {
  expect(run("hello", ["you"])).toBe("Hello, you!\n");
});

test("calc is exact, and says what is wrong", () => {
  expect(
    run("calc", ["0.1 + 0.2", "-2^2", "8/4/2", "(2/3)^-3", "2^70", "0^-1", "(1"]).split("\n"),
  ).toEqual([
    "0.1 + 0.2 = 3/10",
    "-2^2 = -4",
    "8/4/2 = 1",
    "(2/3)^-3 = 27/8",
    "2^70: too large",
    "0^-1: division by zero",
    "(1",
    "  ^ expected a closing parenthesis",
    "",
  ]);
});

test("sieve agrees with trial division", () => {
  const numbers = Array.from({ length: 960 }, (_, i) => i + 2);
  const primes = numbers.filter((n) => numbers.every((d) => d >= n || n % d !== 0));
  expect(run("sieve", ["961"]).trim().split(/\s+/).map(Number)).toEqual(primes);
});

test("words ranks by count, then by spelling", () => {
  expect(run("words", [], "the dog; The cat, the")).toBe("      3 the\n      1 cat\n      1 dog\n");
});
