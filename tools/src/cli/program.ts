import { Command, CommanderError } from "commander";
import { version } from "../generated/version.ts";
import { InputError } from "../InputError.ts";
import { declareCommands } from "./commandTable.ts";
import { Exit } from "./exit.ts";
import { type Host, printable, Terminal } from "./Terminal.ts";

/** Does what the arguments `args` of `m3` ask for, and returns the exit code. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const terminal = new Terminal(host);
  let exitCode: number = Exit.clean;
  const program = new Command("m3")
    .description("Documents, checks and runs Modula-3.")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [COMMAND]", "print the help of a command")
    .addHelpText("after", "\nA PATH is a file, a package's folder, or a tree of packages.")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text),
      writeErr: (text) => terminal.say(text.trimEnd()),
      outputError: (text, write) => write(`m3: ${text}`),
    });
  declareCommands(program, terminal, (code) => void (exitCode = code));

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.clean : Exit.usage;
    if (error instanceof InputError) {
      terminal.say(`m3: ${terminal.paint("red", "error:")} ${printable(error.message)}`);
      return Exit.usage;
    }
    terminal.say(`m3: this is a bug in m3 ${version}; please report it with the text below.`);
    terminal.say(error instanceof Error ? (error.stack ?? error.message) : String(error));
    return Exit.bug;
  } finally {
    terminal.clearProgress();
  }
}
