// Colours that need no checking are there with every keystroke; those of names follow.
import { type Extension, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { colors } from "../../modula3Colors.ts";

function decorate(doc: Text): DecorationSet {
  const marks = Array.from(colors(doc.toString()), ({ start, end, className }) =>
    Decoration.mark({ class: className }).range(start, end),
  );
  return Decoration.set(marks);
}

/** Colours keywords, literals and comments. */
export const lexicalColors: Extension = StateField.define<DecorationSet>({
  create: ({ doc }) => decorate(doc),
  update: (marks, { docChanged, newDoc }) => (docChanged ? decorate(newDoc) : marks),
  provide: (field) => EditorView.decorations.from(field),
});
