import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));

test("a wrong event name or argument is a compile error", () => {
  const tsc = path("../../../node_modules/@typescript/native/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", path("types")], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});
