// From the comments of a file to remarks: what their author would call one comment, undecorated.
import type { Pragma, Span } from "../ast/Node.ts";
import type { CompilationUnit } from "../ast/units.ts";
import type { SourceFile } from "../SourceFile.ts";
import { dedent } from "./layout.ts";

/** A comment, a column of one-line comments, or a pragma that is there to be read. */
export interface Remark extends Span {
  /** A `title` is a few words between rules; a `pragma` keeps its brackets. */
  readonly kind: "text" | "title" | "pragma";
  /** What it says, with every line indented as in the file. */
  readonly text: string;
}

/** Pragmas for the compiler, and `LL`. Any other, such as `SPEC`, is a kind of documentation. */
const directives =
  /^(?:|LL|PRAGMA|EXTERNAL|INLINE|UNUSED|OBSOLETE|IMPLICIT|FATAL|NOWARN|LINE|TRACE|ASSERT|DEBUG|EOF|(?:LAZY|STRICT|UN)ALIGN\w*|C|CALLBACK|WINAPI\w*|APIENTRY|APIPRIVATE|PASCAL|CDECL|__\w+)$/;

/** The remarks of `unit`, in order. Comments that are only decoration are not among them. */
export function remarksOf({ source, comments, pragmas }: CompilationUnit): Remark[] {
  const remarks: Remark[] = [];
  for (let first = 0, last = 0; first < comments.length; first = ++last) {
    while (last + 1 < comments.length && continues(source, comments[last]!, comments[last + 1]!)) {
      last++;
    }
    const run = comments.slice(first, last + 1);
    const lines = run.flatMap((comment) => bodyOf(source, comment));
    const remark = undecorated(lines, run[0]!.start, run.at(-1)!.end);
    if (remark !== undefined) remarks.push(remark);
  }
  const readable = pragmas.filter(({ name }) => !directives.test(name));
  for (const pragma of readable) remarks.push(pragmaRemark(source, pragma));
  return remarks.sort((a, b) => a.start - b.start);
}

/** The column of `offset` as an editor shows it, from 0. */
export function columnOf(source: SourceFile, offset: number): number {
  const { column } = source.position(offset);
  // No layout reaches this far to the right.
  return column > 200 ? 200 : expandTabs(source.text.slice(offset - column + 1, offset)).length;
}

/** The column where the line of `offset` starts. */
export function indentAt(source: SourceFile, offset: number): number {
  const start = offset - source.position(offset).column + 1;
  return expandTabs(/^[ \t]*/.exec(source.text.slice(start, start + 200))![0]).length;
}

/** Whether something stands before `span` on its line. */
export function endsCode(source: SourceFile, { start }: Span): boolean {
  return columnOf(source, start) > indentAt(source, start);
}

/** Whether both are one-line comments, and `next` stands right under `comment`. */
function continues(source: SourceFile, comment: Span, next: Span): boolean {
  return (
    /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(source.text.slice(comment.end, next.start)) &&
    source.position(next.end).line === source.position(comment.start).line + 1 &&
    Math.abs(columnOf(source, comment.start) - columnOf(source, next.start)) <= 1
  );
}

function linesOf(source: SourceFile, start: number, end: number): string[] {
  const text = " ".repeat(columnOf(source, start)) + source.text.slice(start, end);
  return text.split(/\r\n?|\n/).map((line) => expandTabs(line).trimEnd());
}

function bodyOf(source: SourceFile, { start, end }: Span): string[] {
  const isClosed = end - start >= 4 && source.text.startsWith("*)", end - 2);
  const lines = linesOf(source, start + 2, isClosed ? end - 2 : end);
  // `(**` and `(*|` are marks for formatters, unless the bar is one of a column of them.
  const mark = source.text[start + 2];
  if (mark === "*" || (mark === "|" && !/^ *\|/.test(lines[1] ?? "|"))) {
    lines[0] = lines[0]!.replace(/^( *)[*|](?!\*)/, "$1 ");
  }
  const rest = lines.slice(1).filter((line) => line !== "");
  const hasGutter = rest.length > 0 && rest.every((line) => /^ *\*/.test(line));
  if (!hasGutter || (rest.length === 1 && lines[0] !== "" && lines.at(-1) !== "")) return lines;
  // A gutter of stars comes with Javadoc's way to end a line and to set code.
  return lines.map((line) =>
    line
      .replace(/^( *)\*(?!\*)/, "$1 ")
      .replace(/<br>$| \*$/, "")
      .replace(/<code>([^<"]*)<\/code>/g, '"$1"'),
  );
}

function undecorated(lines: readonly string[], start: number, end: number): Remark | undefined {
  let isRuled = false;
  const bare = lines.map((line) => {
    const words = line.trim();
    if (words.startsWith("|")) return line;
    let from = 0;
    let to = words.length;
    while (from < to && /[-=*_#~/ ]/.test(words[from]!)) from++;
    while (from < to && /[-=*_#~ ]/.test(words[to - 1]!)) to--;
    const [left, right] = [words.slice(0, from), words.slice(to)];
    const isRule = (part: string): boolean => /([-=*_#~/])(?: ?\1){2}/.test(part);
    if (from === to) {
      isRuled ||= isRule(left);
      return isRule(left) || left === "*" || left === "**" ? "" : line;
    }
    if (!isRule(left) && !(isRule(right) && (left !== "" || right.length > 5))) return line;
    isRuled = true;
    return " ".repeat(line.length - words.length + 1) + words.slice(from, to);
  });
  const written = bare.filter((line) => line.trim() !== "");
  if (written.length === 0) return undefined;
  const title = written[0]!.trim();
  const isTitle = isRuled && written.length === 1 && title.length <= 60 && !/[.;\\]$/.test(title);
  return { kind: isTitle ? "title" : "text", text: bare.join("\n"), start, end };
}

function pragmaRemark(source: SourceFile, { start, end }: Pragma): Remark {
  return { kind: "pragma", text: dedent(linesOf(source, start, end)), start, end };
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/[\t\f\v]/g, (char, offset: number) => {
    const width = char === "\t" ? 8 - ((offset + added) % 8) : 1;
    added += width - 1;
    return " ".repeat(width);
  });
}
