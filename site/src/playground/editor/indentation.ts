// Indentation goes by the tokens before a line, so it works however broken the rest is.
import { indentService } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { tokenize } from "@m3ts/syntax";

/** The tokens that start something that has an end, and those that end it. */
const opener =
  /^(?:BEGIN|CASE|FOR|IF|LOCK|LOOP|OBJECT|RECORD|REPEAT|TRY|TYPECASE|WHILE|WITH|[([{])$/;
const closer = /^(?:END|UNTIL|[)\]}])$/;

/** The words that line up with the one that started what they are in. */
const aligned = /^\s*(?:(?:END|UNTIL|ELSE|ELSIF|EXCEPT|FINALLY|METHODS|OVERRIDES)\b|\|)/;

/** What ends a line that the next is part of. */
const leadIn =
  /^(?:BEGIN|CONST|DO|ELSE|EXCEPT|FINALLY|LOOP|METHODS|OBJECT|OVERRIDES|RECORD|REPEAT|THEN|TRY|TYPE|VAR|=>?)$/;

/** The words that start a part of a block, and line up with the part before. */
const part = /^\s*(?:BEGIN|CONST|EXCEPTION|PROCEDURE|REVEAL|TYPE|VAR)\b/;

/** The column at which `line` should start, if it follows the text `before`. */
export function indentationAfter(before: string, line: string): number {
  const indentAt = (offset: number): number => {
    const start = before.lastIndexOf("\n", offset) + 1;
    return before.slice(start, offset + 1).search(/\S/);
  };
  // These hold offsets: of what has not ended, of the procedures among that, and of the block's last part.
  const open: number[] = [];
  const procedures: number[] = [];
  let lastPart: number | undefined;
  /** The last token, and the offset of one on the line that its construct starts on. */
  let [last, anchor] = ["", 0];
  for (const { kind, start, end } of tokenize(before)) {
    if (kind === "comment" || kind === "pragma") continue;
    const word = before.slice(start, end);
    if (word !== ";") anchor = start;
    if (open.length === 0 && part.test(word)) lastPart = start;
    if (opener.test(word)) open.push(start);
    else if (closer.test(word)) anchor = open.pop() ?? start;
    else if (kind === "identifier" && last === "PROCEDURE") procedures.push(start);
    else if (kind === "identifier" && last === "END") anchor = lastPart = procedures.pop() ?? start;
    last = word;
  }
  if (last === "") return 0;
  const inner = open.at(-1);
  if (inner !== undefined && aligned.test(line)) return indentAt(inner);
  if (inner !== undefined && "([{".includes(before[inner]!)) return indentAt(inner) + 4;
  if (inner === undefined && last === ";" && part.test(line)) return indentAt(lastPart ?? anchor);
  return indentAt(anchor) + (leadIn.test(last) ? 2 : 0);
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
      indentOnInput: new RegExp(`(?:${aligned.source}|${part.source})$`),
    },
  ]),
];
