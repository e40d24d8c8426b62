import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import type { Signature } from "@m3ts/langserver";
import { element } from "../dom.ts";
import type { Project } from "../Project.ts";
import { explanation } from "./markup.ts";

/** Shows the declaration and the documentation of the name under the pointer. */
export function hover(project: Project): Extension {
  return hoverTooltip(
    async (_view, position) => {
      const found = await project.services.call("hover", project.path, position);
      if (found === undefined) return null;
      const create = () => ({ dom: explanation(found.code, found.documentation) });
      return { pos: found.start, end: found.end, create };
    },
    { hideOnChange: true },
  );
}

const setSignature = StateEffect.define<Tooltip | null>();

const shownSignature = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    for (const effect of effects) if (effect.is(setSignature)) return effect.value;
    return tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

/** Shows the signature of a call from when its `(` or a `,` is typed until the cursor leaves it. */
export function signatureHelp(project: Project): Extension {
  async function refresh(view: EditorView): Promise<void> {
    const { doc, selection } = view.state;
    const pos = selection.main.head;
    const signature = await project.services.call("signatureHelp", project.path, pos);
    if (view.state.doc !== doc || view.state.selection.main.head !== pos) return;
    const tooltip = signature && { pos, above: true, create: () => ({ dom: draw(signature) }) };
    view.dispatch({ effects: setSignature.of(tooltip ?? null) });
  }

  function close(view: EditorView): boolean {
    if (view.state.field(shownSignature)) view.dispatch({ effects: setSignature.of(null) });
    return false;
  }

  return [
    shownSignature,
    EditorView.updateListener.of(({ view, state, changes, docChanged, selectionSet }) => {
      if (!docChanged && !selectionSet) return;
      let isWanted = state.field(shownSignature) !== null;
      changes.iterChanges((_a, _b, _c, _d, text) => {
        isWanted ||= text.length <= 2 && /[({,]/.test(text.toString());
      });
      if (isWanted) void refresh(view);
    }),
    EditorView.domEventHandlers({ blur: (_event, view) => close(view) }),
    keymap.of([{ key: "Escape", run: close }]),
  ];
}

function draw({ label, parameters, active }: Signature): HTMLElement {
  const { start, end } = parameters[active ?? -1] ?? { start: 0, end: 0 };
  const current = element("mark", {}, label.slice(start, end));
  return explanation(element("pre", {}, label.slice(0, start), current, label.slice(end)), "");
}
