import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { findPrograms, runProgram } from "./support/goldenPrograms.ts";

const folders = findPrograms(join(import.meta.dirname, "programs"));

test.each(folders.map((folder) => [basename(folder), folder]))("%s", async (_, folder) => {
  const { expected, actual } = await runProgram(folder);
  expect(actual).toEqual(expected);
});
