// The commands of a configuration file, and what each sets.
import type { Rd } from "@m3ts/rw";
import { Atom, Sx } from "@m3ts/sx";
import type { Font } from "@m3ts/trestle";
import { Clause } from "./Clause.ts";
import { ConfigError } from "./ConfigError.ts";
import { deferFont, findFont, type FontOracle, type FontSpec } from "./fonts.ts";
import { crossOf, dotOf } from "./marks.ts";
import type { Settings } from "./Settings.ts";

type Command = (clause: Clause, oracle: FontOracle | undefined) => Partial<Settings>;

/** The greatest radius in pixels, and the greatest font size in points. */
const maxSize = 1000;

const origins = { center: "Center", southwest: "SW" } as const;
const orientations = { portrait: "Portrait", landscape: "Landscape" } as const;

const cardinal = (clause: Clause): number => clause.endingAt(2).integer(1, 0, 2 ** 31 - 1);

const commands: Readonly<Record<string, Command>> = {
  CodeFont: fontCommand("codeFont"),
  TextFont: fontCommand("textFont"),
  LabelFont: fontCommand("labelFont"),
  DotSize: (clause) => ({ dot: dotOf(clause.endingAt(2).real(1, maxSize)) }),
  CrossSize: (clause) => crossOf(clause.endingAt(2).integer(1, 0, maxSize)),
  CheckpointIntv: (clause) => ({ chkptIntv: cardinal(clause) }),
  ChkptIntv: (clause) => ({ chkptIntv: cardinal(clause) }),
  RealPrec: (clause) => ({ realPrec: cardinal(clause) }),
  PreviewCmd: (clause) => ({ previewCmd: clause.endingAt(2).text(1) }),
  PrintCmd: (clause) => ({ printCmd: clause.endingAt(2).text(1) }),
  Origin: (clause) => ({ origin: clause.endingAt(2).oneOf(1, origins) }),
  Orientation: (clause) => ({ orientation: clause.endingAt(2).oneOf(1, orientations) }),
  center: bareOrigin,
  southwest: bareOrigin,
  portrait: bareOrientation,
  landscape: bareOrientation,
};

/** The settings that `source` makes. Of two commands for one setting, the later wins. */
export function readSettings(
  source: string | Uint8Array | Rd,
  oracle: FontOracle | undefined,
): Partial<Settings> {
  const positions = new Sx.Positions();
  const file = new Clause("a configuration", readAll(source, positions), positions);
  const settings: Partial<Settings> = {};
  for (const index of file.list.keys()) {
    const head = file.inner(index, "a command", "commands in parentheses");
    if (head.list.length === 0) throw file.error("a command needs a name", index);
    const command = head.oneOf(0, commands);
    const name = Atom.toText(head.list[0] as Atom.T);
    Object.assign(settings, command(new Clause(name, head.list, positions), oracle));
  }
  return settings;
}

function readAll(source: string | Uint8Array | Rd, positions: Sx.Positions): Sx.List {
  try {
    return new Sx.Reader(source, { positions }).readAll();
  } catch (error) {
    throw error instanceof Sx.ReadError ? new ConfigError(error.reason, error.position) : error;
  }
}

function bareOrigin(clause: Clause): Partial<Settings> {
  return { origin: clause.endingAt(1).oneOf(0, origins) };
}

function bareOrientation(clause: Clause): Partial<Settings> {
  return { orientation: clause.endingAt(1).oneOf(0, orientations) };
}

function fontCommand(setting: "codeFont" | "textFont" | "labelFont"): Command {
  return (clause, oracle) => (clause.list.length > 1 ? { [setting]: font(clause, oracle) } : {});
}

function font(clause: Clause, oracle: FontOracle | undefined): Font.T {
  const specs = clause.list.slice(1).map((_, i) => fontSpec(clause, i + 1));
  const found = oracle ? findFont(specs, oracle) : deferFont(specs);
  if (found) return found;
  const names = specs.map((spec) => JSON.stringify(typeof spec === "string" ? spec : spec.family));
  throw clause.error(`the screen has no font like ${names.join(" or ")}`, 1);
}

function fontSpec(clause: Clause, index: number): FontSpec {
  const element = clause.list[index];
  if (typeof element === "string") return element;
  const expected = "(family weight size) or an X font name in quotes";
  if (Sx.isList(element) && element.length === 0) throw clause.expected(index, expected);
  const traits = clause.inner(index, "a font", expected);
  const family = traits.text(0);
  const weight = traits.oneOf(1, { medium: "medium", bold: "bold" } as const);
  return { family, weight, size: traits.endingAt(3).integer(2, 1, maxSize) };
}
