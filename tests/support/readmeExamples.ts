import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { codeExamples } from "../../scripts/lib/codeExamples.ts";

const exampleId = /^(.*README\.md)\.line-(\d+)\.ts$/;

/** Makes a README a test file, with one test for each of its runnable examples. */
export function readmeExamples(): Plugin {
  return {
    name: "readme-examples",
    enforce: "pre",
    resolveId: (id) => (exampleId.test(id) ? id : undefined),
    load(id) {
      if (id.endsWith("README.md")) {
        const tests = codeExamples(readFileSync(id, "utf8")).map(({ line }) => {
          const module = JSON.stringify(`${id}.line-${line}.ts`);
          return `test("the example at line ${line}", () => import(${module}));`;
        });
        return [`import { test } from "vitest";`, ...tests].join("\n");
      }
      const [, readme, line] = exampleId.exec(id) ?? [];
      if (readme === undefined) return undefined;
      return codeExamples(readFileSync(readme, "utf8")).find((e) => e.line === Number(line))?.code;
    },
  };
}
