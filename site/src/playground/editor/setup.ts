import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, foldKeymap, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Project } from "../Project.ts";
import { lexicalColors } from "./colors.ts";
import { completion } from "./completion.ts";
import { diagnostics } from "./diagnostics.ts";
import { modula3Typing } from "./indentation.ts";
import { navigation } from "./navigation.ts";
import { structure } from "./structure.ts";
import { hover, signatureHelp } from "./tooltips.ts";

/** What any view of code has, in any language. */
export function viewing(label: string): Extension {
  return [
    lineNumbers(),
    drawSelection(),
    highlightSpecialChars(),
    highlightSelectionMatches(),
    keymap.of(searchKeymap),
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}

/** The editor for the Modula-3 files of `project`. */
export function modula3Editor(project: Project): Extension {
  return [
    viewing("Modula-3 source"),
    lexicalColors,
    modula3Typing,
    [diagnostics, completion, hover, signatureHelp, navigation, structure].map((service) =>
      service(project),
    ),
    history(),
    indentOnInput(),
    closeBrackets(),
    bracketMatching(),
    highlightActiveLine(),
    keymap.of([
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...foldKeymap,
      ...lintKeymap,
      indentWithTab,
    ]),
  ];
}
