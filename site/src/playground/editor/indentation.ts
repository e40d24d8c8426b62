// Indentation goes by the tokens before a line, so it works however broken the rest is.
import { indentService } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { tokenize } from "@m3ts/syntax";

/** The words that start something that has an end. */
const opener = /^(?:BEGIN|CASE|FOR|IF|LOCK|LOOP|OBJECT|RECORD|REPEAT|TRY|TYPECASE|WHILE|WITH)$/;

/** The words that line up with the one that started what they are in. */
const aligned = /^\s*(?:(?:END|UNTIL|ELSE|ELSIF|EXCEPT|FINALLY|METHODS|OVERRIDES)\b|\|)/;

/** What ends a line that the next is part of. */
const leadIn =
  /^(?:BEGIN|CONST|DO|ELSE|EXCEPT|FINALLY|LOOP|METHODS|OBJECT|OVERRIDES|RECORD|REPEAT|THEN|TRY|TYPE|VAR|=>?)$/;

/** The column at which `line` should start, if it follows the text `before`. */
export function indentationAfter(before: string, line: string): number {
  const indentAt = (offset: number): number => {
    const start = before.lastIndexOf("\n", offset) + 1;
    return before.slice(start, offset + 1).search(/\S/);
  };
  const open: number[] = [];
  let [last, lastStart] = ["", 0];
  /** Where the heading of the procedure is whose body is still to come; or that of the last one ended. */
  const headings: number[] = [];
  let ended: number | undefined;
  for (const { kind, start, end } of tokenize(before)) {
    if (kind === "comment" || kind === "pragma") continue;
    const word = before.slice(start, end);
    if (word !== ";") ended = undefined;
    if (opener.test(word)) open.push(start);
    else if (word === "END" || word === "UNTIL") open.pop();
    else if (kind === "identifier" && last === "PROCEDURE") headings.push(start);
    else if (kind === "identifier" && last === "END") ended = headings.pop();
    [last, lastStart] = [word, start];
  }
  if (last === "") return 0;
  if (aligned.test(line) && open.length > 0) return indentAt(open.at(-1)!);
  return ended === undefined ? indentAt(lastStart) + (leadIn.test(last) ? 2 : 0) : indentAt(ended);
}

/** Indents new lines, pulls an END back as it is typed, and knows comments and brackets. */
export const modula3Typing: Extension = [
  indentService.of((context, position) => {
    const { from, text } = context.lineAt(position, 1);
    return indentationAfter(context.state.sliceDoc(0, from), text);
  }),
  EditorState.languageData.of(() => [
    {
      commentTokens: { block: { open: "(*", close: "*)" } },
      closeBrackets: { brackets: ["(", "[", "{", '"'] },
      indentOnInput: new RegExp(`${aligned.source}$`),
    },
  ]),
];
