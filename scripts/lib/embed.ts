import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Writes the module `target`, which exports each of `values` under its key. A package's
 * `generate.ts` embeds its assets this way, so that they survive bundling and reach browsers.
 */
export function embed(target: URL, values: Record<string, string | Record<string, string>>): void {
  const declarations = Object.entries(values).map(([name, value]) => {
    const type = typeof value === "string" ? "string" : "Readonly<Record<string, string>>";
    return `export const ${name}: ${type} = ${JSON.stringify(value, undefined, 2)};\n`;
  });
  const text = `// Written by generate.ts.\n${declarations.join("")}`;
  const path = fileURLToPath(target);
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
