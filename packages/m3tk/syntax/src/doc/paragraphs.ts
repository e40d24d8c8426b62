import { parseInlines } from "./inlines.ts";
import { bullet, dedent, flow, indentOf, isProgram, isProse, isTabular } from "./layout.ts";
import { type Block, type Inline, type ListItem, maxNesting } from "./markup.ts";

/** What the paragraphs of one comment share. */
export interface Setting {
  /** The column where its text starts. */
  readonly margin: number;
  /** The length of a full line; 0 where line ends mean nothing, as in TeX. */
  readonly width: number;
  readonly indexTerms: string[];
}

/** A whole statement on one line, which is program text even where its author forgot the `|`. */
const statement = /^ *(?:IF|WHILE|FOR|WITH|LOCK) .* END;?$/;

/** The Javadoc tags that bindings to C libraries bring with them. */
const tag = /^ *@(?:param +(\w+)|(returns?|see|deprecated|throws)\b)/;

/** Reads text that holds no TeX environment or heading: paragraphs, displays and dashed lists. */
export function parseParagraphs(lines: readonly string[], setting: Setting, depth = 0): Block[] {
  const blocks: Block[] = [];
  let at = 0;
  /** Takes the line at `at`, and those after it as long as they `belong`. */
  const take = (belong: (line: string) => boolean): string[] => {
    const start = at++;
    while (at < lines.length && belong(lines[at]!)) at++;
    return lines.slice(start, at);
  };
  const isText = (line: string): boolean => line !== "" && !isDisplayLine(line);
  const isIndented = (line: string): boolean => indentOf(line) >= setting.margin + 2;

  const item = (mark: string): ListItem => {
    const column = indentOf(mark);
    let previous = mark;
    const body = take((line) => {
      const continues = previous !== "" && !bullet.test(line) && indentOf(line) >= column;
      previous = line;
      return line === "" || isDisplayLine(line) || indentOf(line) > column || continues;
    });
    body[0] = " ".repeat(mark.length) + body[0]!.slice(mark.length);
    return { content: parseParagraphs(body, { ...setting, margin: mark.length }, depth + 1) };
  };

  while (at < lines.length) {
    const line = lines[at]!;
    const mark = depth < maxNesting ? bullet.exec(line) : null;
    if (line === "") {
      at++;
    } else if (isDisplayLine(line)) {
      const rows = take(isDisplayLine).map((row) => row.replace("|", " "));
      blocks.push(display(dedent(rows), setting.indexTerms));
    } else if (statement.test(line) && isProse(lines.slice(at + 1, at + 2))) {
      blocks.push(display(lines[at++]!.trim(), setting.indexTerms));
    } else if (tag.test(line)) {
      const items: ListItem[] = [];
      for (let found; (found = tag.exec(lines[at] ?? "")) !== null;) {
        const text = take((next) => isText(next) && !tag.test(next)).join("\n");
        const term: Inline = found[1]
          ? { kind: "code", text: found[1] }
          : { kind: "text", text: found[2]! };
        items.push({ term: [term], content: paragraph([text.slice(found[0].length)], setting) });
      }
      blocks.push({ kind: "list", ordered: false, items });
    } else if (mark !== null) {
      const ordered = mark[1] !== undefined;
      const items: ListItem[] = [];
      for (let next: typeof mark | null = mark; next && (next[1] !== undefined) === ordered;) {
        items.push(item(next[0]));
        next = bullet.exec(lines[at] ?? "");
      }
      blocks.push({ kind: "list", ordered, items });
    } else {
      const start = at;
      const setOff = isIndented(line) && start > 0;
      let previous = line;
      const run = take((next) => {
        const opensList =
          bullet.test(next) &&
          (/[:.]$/.test(previous) ||
            (/^ *(?:- |1\.)/.test(next) && indentOf(next) > indentOf(previous)));
        const opensExample = previous.endsWith(":") && indentOf(next) >= indentOf(previous) + 2;
        previous = next;
        return (
          isText(next) &&
          !tag.test(next) &&
          (setOff ? isIndented(next) : !opensList && !opensExample)
        );
      });
      if (isProgram(run))
        blocks.push({ kind: "display", content: [{ kind: "code", text: dedent(run) }] });
      else if (
        isLaidOut(run, setOff, lines[start - 1] === "" && lines[start - 2]?.endsWith(":") === true)
      )
        blocks.push({ kind: "verbatim", text: dedent(run) });
      else blocks.push(...paragraph(run, setting));
    }
  }
  return blocks;
}

/** Whether `line` starts with `|`, the mark of program text. */
export function isDisplayLine(line: string): boolean {
  return /^ *\|/.test(line);
}

/** Whether the layout of `lines` matters. They may be `setOff` by indentation, or `announced` by a colon. */
function isLaidOut(lines: readonly string[], setOff: boolean, announced: boolean): boolean {
  if (lines.some((line) => /\\[a-z]{2,}/.test(line))) return false;
  if (isTabular(lines)) return true;
  if (lines[0]!.includes('"')) return false;
  return setOff ? !isProse(lines) : announced && !isProse(lines, 1) && !lines.at(-1)!.endsWith(".");
}

function paragraph(lines: readonly string[], { width, indexTerms }: Setting): Block[] {
  const text = width > 0 ? flow(lines, width) : lines.join("\n");
  const content = parseInlines(text, indexTerms);
  return content.length > 0 ? [{ kind: "paragraph", content }] : [];
}

/** Program text, in which backquotes enclose prose. */
function display(text: string, indexTerms: string[]): Block {
  const content = text.split(/`([^`]+)`/).flatMap((piece, i): Inline[] => {
    if (i % 2 === 0) return piece === "" ? [] : [{ kind: "code", text: piece }];
    return piece.split(/(\n *)/).map((line, j): Inline => {
      if (j % 2 === 1) return { kind: "code", text: line };
      return { kind: "emphasis", content: parseInlines(line, indexTerms) };
    });
  });
  return { kind: "display", content };
}
