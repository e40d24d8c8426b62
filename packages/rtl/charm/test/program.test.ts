import { CharmRtl } from "@m3ts/charm";
import { readFileSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { expect, test } from "vitest";

test("a jump ends the innermost label's body, and runs its finally blocks", () => {
  const log = [];
  const outer = CharmRtl.setLabel(() =>
    CharmRtl.setLabel(() => {
      try {
        [1].forEach(CharmRtl.jumpLabel);
        log.push("not reached");
      } finally {
        log.push("unwound");
      }
    }),
  );
  expect([outer, log]).toEqual([{ jumped: false, value: { jumped: true } }, ["unwound"]]);
});

test("a label lasts through an async body, and lets errors pass", async () => {
  expect(await CharmRtl.setLabel(() => Promise.resolve().then(CharmRtl.jumpLabel))).toEqual({
    jumped: true,
  });
  expect(await CharmRtl.setLabel(async () => 1)).toEqual({ jumped: false, value: 1 });
  expect(() => CharmRtl.setLabel(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect(CharmRtl.jumpLabel).toThrow("outside the body of any setLabel");
});

test("hash is FNV-1a, brought into range", () => {
  expect(["", "a", "foobar"].map((text) => CharmRtl.hash(text, 2 ** 32))).toEqual([
    0x811c9dc5, 0xe40c292c, 0xbf9cf968,
  ]);
  expect(CharmRtl.hash("foobar", 7)).toBe(0xbf9cf968 % 7);
  expect(() => CharmRtl.hash("a", 0)).toThrow("1 or more, not 0");
});

test("the heap figures are V8's", () => {
  expect(CharmRtl.getSize()).toBe(getHeapStatistics().heap_size_limit);
  const ballast = new Array(4e6).fill(0.5);
  expect(CharmRtl.getSize() - CharmRtl.getSpace()).toBeGreaterThan(8 * ballast.length);
  expect(CharmRtl.getSpace()).toBeGreaterThan(0);
});

test.runIf(process.platform === "linux")("the heap starts where the kernel says", () => {
  const fields = readFileSync("/proc/self/stat", "latin1").split(") ").at(-1).split(" ");
  expect(CharmRtl.getStart()).toBe(Number(fields[44]));
});

test("checkARM32 follows the architecture", () => {
  const real = Object.getOwnPropertyDescriptor(process, "arch");
  const on = (value) => (Object.defineProperty(process, "arch", { value }), CharmRtl.checkARM32());
  const results = ["arm", "arm64", "x64"].map(on);
  Object.defineProperty(process, "arch", real);
  expect(results).toEqual([true, false, false]);
});

const switches = [
  { name: "v", kind: "flag" },
  { name: "out", kind: "text" },
  { name: "n", kind: "int" },
];

test.each([
  ["a -v b -out -x c", ["a", "b", "c"], { v: true, out: "-x" }],
  ["--out=a=b -n &fF", [], { out: "a=b", n: 255 }],
  ["-n 1 -n -2 -3 -", ["-3", "-"], { n: -2 }],
  ["-- -v --", ["-v", "--"], {}],
])("parse %s", (line, positionals, values) => {
  expect(CharmRtl.parse(line.split(" "), switches)).toEqual({ positionals, values });
});

test.each([
  ["-q", "unknown switch -q; the switches are: -v, -out, -n"],
  ["-out", "-out needs a value"],
  ["-v=1", "-v takes no value"],
  ["-n 1.5", '-n needs an integer, not "1.5"'],
])("parse refuses %s", (line, message) => {
  expect(() => CharmRtl.parse(line.split(" "), switches)).toThrow(
    new CharmRtl.SwitchError(message),
  );
});
