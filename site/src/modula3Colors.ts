// Modula-3 in colour, by the compiler's own scanner, for pages and for the editor alike.
import { reservedIdentifiers, type Span, type Token, tokenize } from "@m3ts/syntax";
import { escapeHTML } from "./escapeHTML.ts";

/** The classes are those of highlight.js, so that one palette serves every language. */
const classes: Partial<Record<Token["kind"], string>> = {
  keyword: "hljs-keyword",
  number: "hljs-number",
  char: "hljs-string",
  text: "hljs-string",
  comment: "hljs-comment",
  pragma: "hljs-meta",
};

const reserved = new Set(reservedIdentifiers);

/** The stretches of `code` that have a colour, in order. */
export function* colors(code: string): Generator<Span & { readonly className: string }> {
  for (const { kind, start, end } of tokenize(code)) {
    const isReserved = kind === "identifier" && reserved.has(code.slice(start, end));
    const className = isReserved ? "hljs-built_in" : classes[kind];
    if (className !== undefined) yield { start, end, className };
  }
}

/** `code` as coloured HTML. */
export function modula3HTML(code: string): string {
  let [html, done] = ["", 0];
  for (const { start, end, className } of colors(code)) {
    html += escapeHTML(code.slice(done, start));
    html += `<span class="${className}">${escapeHTML(code.slice(start, end))}</span>`;
    done = end;
  }
  return html + escapeHTML(code.slice(done));
}
