// What only the checker knows of a file's look: which names are types and procedures, and what folds.
import { foldGutter, foldService } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { SemanticToken } from "@m3ts/langserver";
import type { Project } from "../Project.ts";

interface Structure {
  readonly names: DecorationSet;
  /** Ranges that are never drawn: a `DecorationSet` is what follows edits. */
  readonly folds: DecorationSet;
}

const classes: Partial<Record<SemanticToken["kind"], string>> = {
  type: "hljs-built_in",
  exception: "hljs-built_in",
  procedure: "routine",
  method: "routine",
};

const found = StateEffect.define<Structure>();

const known = StateField.define<Structure>({
  create: () => ({ names: Decoration.none, folds: Decoration.none }),
  update({ names, folds }, { effects, changes }) {
    for (const effect of effects) if (effect.is(found)) return effect.value;
    return { names: names.map(changes), folds: folds.map(changes) };
  },
  provide: (field) => EditorView.decorations.from(field, ({ names }) => names),
});

async function refresh({ view, services, path }: Project): Promise<void> {
  const { doc } = view.state;
  const [tokens, spans] = await Promise.all([
    services.call("semanticTokens", path),
    services.call("folds", path),
  ]);
  if (view.state.doc !== doc) return;
  const names = tokens.flatMap(({ kind, start, end, modifiers }) =>
    kind in classes && !modifiers.includes("predeclared")
      ? [Decoration.mark({ class: classes[kind]! }).range(start, end)]
      : [],
  );
  const folds = spans.map(({ start, end }) => Decoration.mark({}).range(start, end));
  const structure = { names: Decoration.set(names, true), folds: Decoration.set(folds, true) };
  view.dispatch({ effects: found.of(structure) });
}

/** Colours names by what they stand for, and folds. */
export function structure(project: Project): Extension {
  return [
    known,
    ViewPlugin.define(() => {
      let timer = setTimeout(() => void refresh(project));
      return {
        update({ docChanged }) {
          if (!docChanged) return;
          clearTimeout(timer);
          timer = setTimeout(() => void refresh(project), 250);
        },
        destroy: () => clearTimeout(timer),
      };
    }),
    foldService.of((state, lineStart, lineEnd) => {
      let end = lineEnd;
      state.field(known).folds.between(lineStart, lineEnd, (from, to) => {
        if (from >= lineStart) end = Math.max(end, to);
      });
      return end > lineEnd ? { from: lineEnd, to: end } : null;
    }),
    foldGutter({
      foldingChanged: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((effect) => effect.is(found))),
    }),
  ];
}
