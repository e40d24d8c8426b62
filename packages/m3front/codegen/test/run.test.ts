import { expect, test } from "vitest";
import { run } from "../src/index.ts";

const needing = async (module: string, name: string) =>
  run({ code: "", imports: [{ module, name }] } as never, { modules: { given: { one: 1 } } });

test("a missing module or export is named", async () => {
  await expect(needing("given", "two")).rejects.toThrow('"given" has no export "two"');
  await expect(needing("absent", "one")).rejects.toThrow('needs the module "absent"');
  await expect(needing("constructor", "keys")).rejects.toThrow('needs the module "constructor"');
});
