// Each command's arguments and help. Its code is imported only when it runs, so that no command
// pays for another's dependencies: import nothing but types from `commands/` here.
import type { Command } from "commander";
import type { Terminal } from "./Terminal.ts";

/** Adds every command to `m3`. The one that runs gives its exit code to `finish`. */
export function declareCommands(
  m3: Command,
  terminal: Terminal,
  finish: (code: number) => void,
): void {
  m3.command("check")
    .description("report the errors in source files")
    .argument("<PATH...>", "what to check")
    .requiredOption("--syntax-only", "only parse")
    .action(async (paths: string[]) => {
      const { check } = await import("./commands/check.ts");
      finish(check(paths, terminal));
    });
}
