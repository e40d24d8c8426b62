import hljs from "highlight.js/lib/core";
import json from "highlight.js/lib/languages/json";
import typescript from "highlight.js/lib/languages/typescript";
import { escapeHTML } from "../escapeHTML.ts";
import { modula3HTML } from "../modula3Colors.ts";

const highlighter = hljs.newInstance();
highlighter.registerLanguage("typescript", typescript);
highlighter.registerAliases("js", { languageName: "typescript" });
highlighter.registerLanguage("json", json);

/** `code` as HTML, in colour if `language`, a name or a file extension, is one that we know. */
export function highlight(code: string, language: string): string {
  if (/^(?:modula3|[im][3g])$/.test(language)) return modula3HTML(code);
  if (highlighter.getLanguage(language) === undefined) return escapeHTML(code);
  return highlighter.highlight(code, { language }).value;
}
