import { dedent } from "./layout.ts";

/** Words that make a whole paragraph part of a licence. */
const legal =
  /\b(?:warrant(?:y|ies)|liab(?:le|ility)|merchant[ai]bility|redistribut\w+|copyright (?:notice|holder|law)s?|permission (?:is|to use)|hereby|(?:public|this|the|software) licen[sc]e|licen[sc]e (?:agreement|terms)|free software|proprietary|public domain|endorse or promote|terms and conditions|governed by)\b/i;

/** A line that records ownership or history. */
const record = new RegExp(
  [
    /copyright\b|©|\(c\) *\d{4}|all rights reserved|for a full description/,
    /\b(?:last )?(?:modified|changed|created|edited|updated?|revised)(?: on| by| at)? *(?::|.{0,40}\b(?:19|20)\d\d\b)/,
    /^ *(?:originally |substantially )?(?:created|written|modified|by) (?:by|on)\b|^ *by [A-Z]/,
    /\$(?:Id|Source|Date|Author|Revision|Header|RCSfile|State|XConsortium|XFree86)\b|@\(#\)|-\*-/,
    /^ *(?:file(?: ?name)?|authors?|date|status|update count|version|revision|e-?mail|modifications?)\b *:/,
    /^ *[\w/]+\.[im][3g] *(?:--)? *$|^ *(?:digital internal use only|local variables:|end:)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "i",
);

/** A line from which on a comment is a change log. */
const log = /\$Log\b|^ *(?:(?:revision |modification |edit )?history|change ?log) *:? *$/i;

/** A comment from the head or the foot of a file, taken apart. */
export interface Sorted {
  /** What it says about the program. */
  readonly text: string;
  /** Its copyright notice, licence and history; `""` if it has none. */
  readonly notice: string;
}

/** Sets the copyright notices, licences and edit histories in `text` apart from the rest. */
export function sortOutNotices(text: string): Sorted {
  const lines = text.split("\n");
  const logStart = lines.findIndex((line) => log.test(line));
  const isNotice = lines.map((line, i) => (logStart >= 0 && i >= logStart) || record.test(line));

  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (end < lines.length && lines[end]!.trim() !== "") end++;
    const paragraph = lines.slice(start, end);
    const rest = paragraph.filter((_, i) => !isNotice[start + i]).join(" ");
    // Beside a record, what is not a sentence is more of it: a name, an address, a department.
    const isRemnant =
      isNotice.slice(start, end).includes(true) && !/(?: [a-z]+\b.*?){3}/.test(rest.slice(0, 500));
    if (isRemnant || legal.test(paragraph.join(" ").replace(/\s+/g, " ")))
      isNotice.fill(true, start, end);
  }
  return {
    text: lines.filter((_, i) => !isNotice[i]).join("\n"),
    notice: dedent(lines.filter((line, i) => isNotice[i] || line.trim() === "")).replace(
      /\n{3,}/g,
      "\n\n",
    ),
  };
}
