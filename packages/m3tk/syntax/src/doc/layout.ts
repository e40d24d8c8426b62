// What the layout of plain text says. Most comments have no TeX in them: they set a list off with
// dashes, an example by indenting it, and a table by lining up its columns.
import { hardBreak } from "./inlines.ts";

/** The number of spaces that `line` starts with. */
export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** The least indentation among those of `lines` that are not blank. */
export function marginOf(lines: readonly string[]): number {
  const least = lines.reduce(
    (n, line) => (line.trim() ? Math.min(n, indentOf(line)) : n),
    Infinity,
  );
  return least === Infinity ? 0 : least;
}

/** `lines` as one text, without their common margin or blank lines at either end. */
export function dedent(lines: readonly string[]): string {
  const margin = marginOf(lines);
  const text = lines.map((line) => line.slice(margin).trimEnd()).join("\n");
  return text.trimEnd().replace(/^\n+/, "");
}

/** The mark that opens an entry of a list: `-`, `*`, `o`, `1.`, `2)` or `(3)`. */
export const bullet: RegExp = /^ *(?:[-*+•]|o(?= {2})|(\d{1,2}[.)]|\(\d{1,2}\))) +(?=\S)/;

/** Whether `lines` are sentences of at least `least` words, by their share of ordinary ones. */
export function isProse(lines: readonly string[], least = 6): boolean {
  const words = lines
    .join(" ")
    .replace(/"[^"]*"/g, "it")
    .trim()
    .split(/ +/);
  const ordinary = words.filter((word) => /^[(`]*[A-Za-z][a-z'-]*[.,;:?!)']*$/.test(word));
  return words.length >= least && ordinary.length >= 0.7 * words.length;
}

/** Whether `lines` are program text: Modula-3, or the C that a binding was made from. */
export function isProgram(lines: readonly string[]): boolean {
  const opening =
    /^ *(?:(?:PROCEDURE|TYPE|CONST|VAR|REVEAL|EXCEPTION|BEGIN|END|IF|FOR|WHILE|LOOP|WITH|TRY|LOCK|RETURN)\b(?! [a-z]+ [a-z]+ )|<\*|# ?(?:define|if|endif|include)|typedef |extern |struct \w+ ?\{)/;
  const code = lines.filter((line) => opening.test(line) || /[;{}]$|:=/.test(line));
  if (lines.length === 1) return opening.test(lines[0]!) && /[;=(#]/.test(lines[0]!);
  return code.length >= 0.6 * lines.length && !isProse(lines);
}

/** Whether `lines` are a table or a drawing: several have a gap that ends in the same column. */
export function isTabular(lines: readonly string[]): boolean {
  if (lines.length < 2) return false;
  const drawn = lines.filter((line) => /\+--|--\+|\|__|__\||\| {2,}\|/.test(line));
  if (drawn.length >= 2) return true;
  const gaps = new Map<number, number>();
  for (const line of lines) {
    for (const gap of line.matchAll(/(?<=[^\s.?!]) {2,}(?=\S)|(?<=\S) {3,}(?=\S)/g)) {
      const column = gap.index + gap[0].length;
      gaps.set(column, (gaps.get(column) ?? 0) + 1);
    }
  }
  return [...gaps.values()].some((n) => n >= 2 && n >= 0.3 * lines.length);
}

/**
 * `lines` as one text, with a hard break where a line stops although the next word had ample room
 * on it, and what is around it suggests a new thought. `width` is that of a full line.
 */
export function flow(lines: readonly string[], width: number): string {
  const isExample = (i: number): boolean =>
    lines[i - 1]?.endsWith(":") === true && /^ *[^\s"]{20,}$/.test(lines[i]!);
  let listing = false;
  return lines
    .map((line, i) => {
      const next = lines[i + 1];
      if (next === undefined) return line;
      const room = width - line.length - /\S*/.exec(next.trimStart())![0].length;
      const endsHanging =
        i > 0 && indentOf(next) === indentOf(lines[0]!) && indentOf(line) > indentOf(next) + 1;
      const opensListing = line.endsWith(":") && i + 2 < lines.length && next.length < width - 24;
      const breaks =
        /^ *[A-Z]\w*: /.test(next) ||
        endsHanging ||
        opensListing ||
        isExample(i) ||
        isExample(i + 1) ||
        (room > 12 && (listing || /[.:;]$/.test(line)));
      listing = (listing || line.endsWith(":")) && !line.endsWith(".");
      return line + (breaks ? hardBreak : "\n");
    })
    .join("");
}
