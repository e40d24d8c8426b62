import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Project } from "../Project.ts";
import { explanation } from "./markup.ts";

/** Completes names and keywords, and adds the import that a name needs. */
export function completion(project: Project): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/(?:\b[A-Za-z]\w*\.?|[)\]^]\.)$/)) return null;
    const { services, path, view } = project;
    const { start, items } = await services.call("completions", path, context.pos);
    const options = items.map(({ label, kind, detail, edits }, rank): Completion => {
      // An import goes above the word, so typing more of the word does not move its place.
      const imports = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
      const apply: Completion["apply"] = (_view, _chosen, from, to) => {
        const changes = view.state.changes([...imports, { from, to, insert: label }]);
        const selection = { anchor: changes.mapPos(to, 1) };
        view.dispatch({ changes, selection, userEvent: "input.complete" });
      };
      async function info(): Promise<HTMLElement | null> {
        const { head } = view.state.selection.main;
        const text = await services.call("completionDocumentation", path, head, label);
        return text === "" ? null : explanation("", text);
      }
      const sortText = String(rank).padStart(6, "0");
      return {
        label,
        type: kind,
        detail,
        sortText,
        info,
        apply: imports.length > 0 ? apply : label,
      };
    });
    return { from: start, options, validFor: /^\w*$/ };
  }

  const keys = [
    { key: "Enter", run: dropIfTyped },
    { key: "Tab", run: acceptCompletion },
  ];
  return [Prec.highest(keymap.of(keys)), autocompletion({ override: [complete], icons: false })];
}

/** After a whole `BEGIN`, Enter means a new line, although the list still offers `BEGIN`. */
function dropIfTyped(view: EditorView): boolean {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  if (word && selectedCompletion(state)?.apply === state.sliceDoc(word.from, word.to))
    closeCompletion(view);
  return false;
}
