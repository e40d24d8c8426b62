/** One switch of a command. */
export interface Switch {
  /** What follows the dash. */
  readonly name: string;
  /** A `flag` stands alone; the others take a value. */
  readonly kind: "flag" | "text" | "int";
}

/** A command line, taken apart. */
export interface Parsed<Switches extends readonly Switch[]> {
  /** The arguments that are not switches or their values. */
  readonly positionals: string[];
  /** The last value of each switch that was given. */
  readonly values: {
    readonly [S in Switches[number] as S["name"]]?: {
      flag: true;
      text: string;
      int: number;
    }[S["kind"]];
  };
}

/** A command line does not fit its switches. */
export class SwitchError extends Error {
  /** Always `"CharmRtl.SwitchError"`. */
  override readonly name = "CharmRtl.SwitchError";
}

/**
 * Takes the switches out of `argv`, which is usually `process.argv.slice(2)`. A switch is `-name`
 * or `--name`, and its value is the next argument or follows `=`. An integer is decimal, or hex
 * after `&` or `0x`. A lone `-`, a negative number and all that follows `--` are positional.
 */
export function parse<const Switches extends readonly Switch[]>(
  argv: readonly string[],
  switches: Switches,
): Parsed<Switches> {
  const positionals: string[] = [];
  const values = new Map<string, true | string | number>();
  let ended = false;
  for (let i = 0; i < argv.length; i++) {
    const argument = argv[i]!;
    const [, name, attached] = (!ended && /^--?([^-\d.=][^=]*)(?:=(.*))?$/s.exec(argument)) || [];
    if (name !== undefined) {
      const kind = kindOf(name, switches);
      if (kind === "flag" && attached !== undefined)
        throw new SwitchError(`-${name} takes no value`);
      const value = kind === "flag" || (attached ?? argv[++i]);
      if (value === undefined) throw new SwitchError(`-${name} needs a value`);
      values.set(name, kind === "int" ? toInt(name, String(value)) : value);
    } else if (argument === "--" && !ended) {
      ended = true;
    } else {
      positionals.push(argument);
    }
  }
  return { positionals, values: Object.fromEntries(values) as Parsed<Switches>["values"] };
}

function kindOf(name: string, switches: readonly Switch[]): Switch["kind"] {
  const found = switches.find((candidate) => candidate.name === name);
  if (found !== undefined) return found.kind;
  const known = switches.map((candidate) => `-${candidate.name}`).join(", ") || "none";
  throw new SwitchError(`unknown switch -${name}; the switches are: ${known}`);
}

function toInt(name: string, text: string): number {
  const value = /^([+-]?\d+|(&|0x)[\da-f]+)$/i.test(text) ? Number(text.replace("&", "0x")) : NaN;
  if (Number.isSafeInteger(value)) return value;
  throw new SwitchError(`-${name} needs an integer, not ${JSON.stringify(text)}`);
}
