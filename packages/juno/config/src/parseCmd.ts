import { ConfigError } from "./ConfigError.ts";

/** What the variables of a command line stand for. */
export interface CommandValues {
  /** `$Title` */
  readonly title?: string | undefined;
  /** `$Display` */
  readonly display?: string | undefined;
  /** `$Filename` */
  readonly filename?: string | undefined;
}

/** A program and its arguments, as `child_process.spawn` takes them. */
export interface Command {
  /** The first word, unchanged. */
  readonly cmd: string;
  /** One for each further word. */
  readonly args: string[];
}

const variable = /\$(Title|Display|Filename)/;

/** Splits before it substitutes, so that no value can add an argument. */
export function parseCmd(cmdLine: string, values: CommandValues): Command {
  const [cmd, ...words] = cmdLine.match(/\S+/g) ?? [];
  if (cmd === undefined) throw new ConfigError("the command line is empty");
  const valueOf = (written: string, name: string): string => {
    const value = values[name.toLowerCase() as keyof CommandValues];
    if (value !== undefined) return value;
    throw new ConfigError(`${written} has no value in ${JSON.stringify(cmdLine)}`);
  };
  return { cmd, args: words.map((word) => word.replace(variable, valueOf)) };
}
