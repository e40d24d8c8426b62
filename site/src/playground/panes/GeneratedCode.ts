import { javascriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { viewing } from "../editor/setup.ts";
import type { Program } from "../Program.ts";
import { startJob } from "../workers/job.ts";

const colors = tagHighlighter([
  { tag: [tags.keyword, tags.bool], class: "hljs-keyword" },
  { tag: tags.string, class: "hljs-string" },
  { tag: tags.number, class: "hljs-number" },
  { tag: tags.comment, class: "hljs-comment" },
]);

/** The JavaScript that a program compiles to. */
export class GeneratedCode {
  readonly #view: EditorView;
  #stop: (() => void) | undefined;

  constructor(parent: HTMLElement) {
    const extensions = [
      viewing("Generated JavaScript"),
      javascriptLanguage,
      syntaxHighlighting(colors),
      EditorState.readOnly.of(true),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  /** Compiles `program`, without running it, and shows the code, or the errors as comments. */
  update(program: Program): void {
    this.#stop?.();
    this.#stop = startJob({ program, goal: "compile" }, (report) => {
      if (report.kind === "compiled") this.#show(report.code);
      if (report.kind === "output") this.#show(report.text.trimEnd().replace(/^/gm, "// "));
    });
  }

  /** The library's code comes first, so the view goes to the main module. */
  #show(code: string): void {
    const main = Math.max(0, code.search(/^ *\/\/ (?:MODULE )?Main\b/m));
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: code },
      effects: EditorView.scrollIntoView(main, { y: "start" }),
    });
  }
}
