import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import type { Place } from "@m3ts/langserver";
import { ask } from "../dialog.ts";
import { messageOf, notify } from "../dom.ts";
import type { Project } from "../Project.ts";

/** The commands that start from a name: go to its definition, its implementation or its next use, and rename it. */
export function navigation(project: Project): Extension {
  const { services } = project;

  async function go(place: Place | undefined, what: string): Promise<void> {
    if (place === undefined) throw new Error(`Nothing here has ${what}.`);
    await project.reveal(place);
  }

  async function definition(path: string, offset: number): Promise<void> {
    await go(await services.call("definition", path, offset), "a definition");
  }

  async function implementation(path: string, offset: number): Promise<void> {
    await go((await services.call("implementations", path, offset))[0], "an implementation");
  }

  async function nextUse(path: string, offset: number): Promise<void> {
    const uses = await services.call("references", path, offset);
    const here = uses.findIndex((u) => u.path === path && u.start <= offset && offset <= u.end);
    await go(uses[(here + 1) % uses.length], "a use");
  }

  async function rename(path: string, offset: number): Promise<void> {
    const { start, end } = await services.call("prepareRename", path, offset);
    const value = project.view.state.sliceDoc(start, end);
    async function accept(name: string): Promise<void> {
      const { edits, moves } = await services.call("rename", path, offset, name);
      project.apply(edits);
      for (const { from, to } of moves) project.move(from, to);
    }
    ask({ label: `Rename ${value} everywhere`, value, verb: "Rename", accept });
  }

  function perform(action: typeof definition, offset: number): boolean {
    notify();
    action(project.path, offset).catch((error: unknown) => notify(messageOf(error)));
    return true;
  }

  const atCursor =
    (action: typeof definition): Command =>
    ({ state }) =>
      perform(action, state.selection.main.from);

  return [
    keymap.of([
      { key: "F12", run: atCursor(definition), shift: atCursor(nextUse) },
      { key: "Mod-F12", run: atCursor(implementation) },
      { key: "F2", run: atCursor(rename) },
    ]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
        return event.button === 0 && offset !== null && perform(definition, offset);
      },
    }),
  ];
}
