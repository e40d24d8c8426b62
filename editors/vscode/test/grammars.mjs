// The grammars, run by the engine that VS Code itself has.
import { deepEqual } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(
      readFileSync(
        new URL(`../languages/${scope.slice(7)}.tmLanguage.json`, import.meta.url),
        "utf8",
      ),
    ),
});

/** Each run of `line` that has one scope, after the first word of that scope. */
async function colours(language, line) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  const runs = [];
  for (const { startIndex, endIndex, scopes } of grammar.tokenizeLine(line, null).tokens) {
    const [kind, text] = [scopes[1]?.split(".")[0], line.slice(startIndex, endIndex)];
    if (runs.length > 0 && runs.at(-1).kind === kind) runs.at(-1).text += text;
    else runs.push({ kind, text });
  }
  return runs.filter(({ kind }) => kind).map(({ kind, text }) => `${kind} ${text}`);
}

for (const [language, line, expected] of [
  ["modula3", "(* a (* b *) END *) END", ["comment (* a (* b *) END *)", "keyword END"]],
  ["modula3", "<* UNUSED *> PROCEDURE P", ["meta <* UNUSED *>", "storage PROCEDURE", "entity P"]],
  ["modula3", `'"' W"a\\"(*" '\\''`, [`string '"'`, `string W"a\\"(*"`, "string '\\''"]],
  [
    "modula3",
    "[0..16_FFL] 1.5D-3",
    ["constant 0", "keyword ..", "constant 16_FFL", "constant 1.5D-3"],
  ],
  ["modula3", "ENDED x2 NEW(TEXT)", ["support NEW", "support TEXT"]],
  [
    "m3makefile",
    'if x Module("a%") end % c',
    ["keyword if", "entity Module", 'string "a%"', "keyword end", "comment % c"],
  ],
]) {
  await test(line, async () => deepEqual(await colours(language, line), expected));
}
