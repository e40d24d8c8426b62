import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { keywords, reservedIdentifiers } from "@m3ts/syntax";
import { expect, test } from "vitest";
import { root } from "../scripts/lib/workspace.ts";
import { folderWith } from "../tools/test/support/m3.ts";
import { m3Command } from "./support/lspClient.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const hasNeovim = process.platform !== "win32" && spawnSync("nvim", ["--version"]).status === 0;

test.skipIf(!hasNeovim)(
  "Neovim, set up as the manual says, mends, renames and navigates a program",
  () => {
    const folder = folderWith({
      "init.lua": /from 0\.7 on:\s*```lua(.*?)```/s.exec(read("docs/editors.md"))![1],
      "src/m3makefile":
        'import("libm3")\nmodule("Sums")\nimplementation("Main")\nprogram("sums")\n',
      "src/Sums.i3":
        'INTERFACE Sums;\nPROCEDURE Twice(n: INTEGER): INTEGER; (* Two times "n". *)\nEND Sums.\n',
      "src/Sums.m3":
        "MODULE Sums;\nPROCEDURE Twice(n: INTEGER): INTEGER = BEGIN RETURN 2 * n END Twice;\nBEGIN END Sums.\n",
      "src/Main.m3":
        'MODULE Main;\nIMPORT IO, Sums;\nBEGIN\n  IO.Put("🙂 é " & Fmt.Int(Sums.Twice(21)))\nEND Main.\n',
    });
    symlinkSync(m3Command, join(folder, "m3"));
    const homes = ["CONFIG", "DATA", "STATE", "CACHE"].map((name) => [
      `XDG_${name}_HOME`,
      join(folder, ".nvim"),
    ]);
    const env = {
      ...process.env,
      ...Object.fromEntries(homes),
      PATH: folder + delimiter + process.env.PATH,
    };
    const run = (command, ...args) =>
      spawnSync(command, args, { cwd: folder, env, encoding: "utf8", timeout: 55_000 }).stdout;

    const script = join(root, "tests/support/neovim.lua");
    expect(JSON.parse(run("nvim", "--headless", "-n", "-u", "init.lua", "-S", script))).toEqual({
      fault: expect.stringContaining('"Fmt" is not declared'),
      underlined: true,
      hover: expect.arrayContaining([
        "PROCEDURE Sums.Twice(n: INTEGER): INTEGER",
        "Two times `n`.",
      ]),
      completions: ["Twice"],
      jumps: ["Sums.i3 Double", "Sums.m3 Double"],
    });
    expect(run("m3", "run", ".")).toBe("🙂 é 42");
  },
);

test("the VS Code grammar has each keyword and reserved identifier once", () => {
  const { patterns } = JSON.parse(read("editors/vscode/languages/modula3.tmLanguage.json"));
  const words = patterns.flatMap(
    ({ match }) => /^\\b\(([A-Z|]+)\)\\b$/.exec(match)?.[1]!.split("|") ?? [],
  );
  expect(words.sort()).toEqual([...keywords, ...reservedIdentifiers].sort());
});
