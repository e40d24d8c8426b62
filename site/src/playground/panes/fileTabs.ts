// The strip above the editor.
import { ask } from "../dialog.ts";
import { byId, element } from "../dom.ts";
import { emptyFile } from "../Program.ts";
import type { Project } from "../Project.ts";

/** Shows a tab for each file of `project`, and one for the library file that it is visiting. */
export function drawFileTabs(project: Project): void {
  const tab = (path: string): HTMLElement => {
    const ariaPressed = String(path === project.path);
    return element("button", { ariaPressed }, path.slice(path.lastIndexOf("/") + 1));
  };
  const own = project.paths.map((path) =>
    Object.assign(tab(path), {
      onclick() {
        project.show(path);
        project.view.focus();
      },
    }),
  );
  const library = { className: "visited", title: "Part of the library: it cannot be changed" };
  const visited = project.isVisiting ? [Object.assign(tab(project.path), library)] : [];
  const strip = byId("files");
  strip.replaceChildren(...own, ...visited);
  strip.querySelector('[aria-pressed="true"]')?.scrollIntoView({ block: "nearest" });
  byId("edit-file").hidden = project.isVisiting;
}

/** Asks for a name, and adds a file of that name. */
export function newFile(project: Project): void {
  ask({
    label: "Name the new file, as in Stack.i3 or Stack.m3",
    value: "",
    verb: "Create",
    accept: (name) => project.add(emptyFile(name)),
  });
}

/** Offers to rename or delete the file that is shown. `beforeDelete` can put it somewhere safe. */
export function editFile(project: Project, beforeDelete: () => void): void {
  const { path } = project;
  function act(): void {
    beforeDelete();
    project.remove(path);
  }
  ask({
    label: "File name",
    value: path.slice(1),
    verb: "Rename",
    accept: (name) => project.move(path, `/${name}`),
    other: project.paths.length > 1 ? { verb: "Delete file", act } : undefined,
  });
}
