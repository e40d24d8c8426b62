/** A `ts` block of a README, as a module that checks the results that it claims. */
export interface CodeExample {
  /** The line of the opening fence. */
  readonly line: number;
  readonly code: string;
}

const fence = /^```ts\n(.*?)^```$/gms;
const claim = /^([ \t]*)(\S.*);(?: |\n[ \t]*)\/\/ => (.*)$/gm;

/**
 * The runnable examples of a Markdown text: its blocks marked exactly `ts`.
 * `expression; // => value` becomes an assertion that the two are deeply equal.
 */
export function codeExamples(markdown: string): CodeExample[] {
  return [...markdown.matchAll(fence)].map(({ 1: body = "", index }) => ({
    line: markdown.slice(0, index).split("\n").length,
    code:
      `import { deepStrictEqual as $claim } from "node:assert";` +
      body.replace(claim, "$1$$claim($2, $3);"),
  }));
}
