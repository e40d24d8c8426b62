import * as Text from "../Text.ts";
import type { Position, StackFrame } from "./LineTable.ts";

/** The block that announces a runtime error, laid out as CM3 lays it out. All texts are bytes. */
export function errorBlock(message: string, at: Position | undefined): string {
  const place = at ? `***    file "${Text.fromUnicode(at.file)}", line ${at.line}\n` : "";
  return `\n\n***\n*** runtime error:\n***    ${message}\n${place}***\n\n`;
}

/** A line for each call; a run of equal calls takes two. */
export function stackLines(stack: readonly StackFrame[]): string {
  const lines = stack.map(({ procedure, file, line }) => `  at ${procedure} (${file}:${line})\n`);
  const folded = lines.map((line, i) => {
    if (line !== lines[i - 1]) return line;
    return line === lines[i - 2] ? "" : "  ... and again\n";
  });
  return Text.fromUnicode(folded.join(""));
}
