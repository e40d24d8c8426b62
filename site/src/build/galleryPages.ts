import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** One file of `gallery/pages`, read. */
export interface Page {
  /** The file's name, without `.ts`. */
  readonly name: string;
  readonly path: string;
  readonly title: string;
  readonly group: string;
  /** The words of the opening comment. Its first sentence is the summary. */
  readonly description: string;
  /** The height of the stage, in CSS pixels. */
  readonly height: number;
  /** How many screens the stage has. */
  readonly screens: number;
  /** Whether the stage takes the whole width, with the source below it. */
  readonly wide: boolean;
  /** The file without its opening comment. */
  readonly source: string;
}

/** The order of the groups. Any other follows these. */
const groups = ["Start", "Layout", "Controls", "Text", "Painting", "Windows", "Applications"];

/** The pages in `folder`, by group and then by title. */
export function readPages(folder: string): Page[] {
  const rank = ({ group }: Page): number =>
    groups.includes(group) ? groups.indexOf(group) : groups.length;
  return readdirSync(folder)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readPage(join(folder, file)))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        a.group.localeCompare(b.group, "en") ||
        a.title.localeCompare(b.title, "en"),
    );
}

function readPage(path: string): Page {
  const [, comment = "", source = ""] =
    /^\s*\/\*\*(.*?)\*\/\s*(.*)$/s.exec(readFileSync(path, "utf8")) ?? [];
  const [description = "", ...rest] = comment.replace(/^\s*\* ?/gm, "").split(/^@/m);
  const tags = new Map(rest.map((tag) => [tag.split(/\s/)[0], tag.replace(/^\S+/, "").trim()]));
  const [title, group] = [tags.get("title"), tags.get("group")];
  if (!title || !group)
    throw new Error(`${path} must open with a /** comment */ that has a @title and a @group.`);
  const count = (tag: string, otherwise: number): number => {
    const value = Number(tags.get(tag) ?? otherwise);
    if (Number.isInteger(value) && value > 0) return value;
    throw new Error(`${path}: @${tag} must be a positive whole number.`);
  };
  return {
    name: basename(path, ".ts"),
    path,
    title,
    group,
    description: description.trim().replace(/\s+/g, " "),
    height: count("height", 340),
    screens: count("screens", 1),
    wide: tags.has("wide"),
    source,
  };
}
