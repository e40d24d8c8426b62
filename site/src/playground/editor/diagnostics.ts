import { type Action, type Diagnostic, linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import type { Project } from "../Project.ts";

/** How many of a file's faults are offered fixes. The others get theirs as those are mended. */
const maxFixed = 20;

/** Underlines errors and warnings, and offers their fixes. */
export function diagnostics(project: Project): Extension {
  const { services } = project;

  /** The text may have changed since the fix was offered, so its edits are asked for again. */
  const action = (path: string, name: string): Action => ({
    name,
    apply(view, start, end) {
      const { doc } = view.state;
      void services.call("fixes", path, { start, end }).then((fixes) => {
        const fix = fixes.find(({ title }) => title === name);
        if (fix !== undefined && view.state.doc === doc) project.apply(fix.edits);
        view.focus();
      });
    },
  });

  async function check(): Promise<Diagnostic[]> {
    if (project.isVisiting) return [];
    const { path } = project;
    const faults = await services.call("diagnostics", path);
    const marks = faults.map(async ({ start, end, severity, message }, index) => {
      const fixes = index < maxFixed ? await services.call("fixes", path, { start, end }) : [];
      const actions = fixes
        .filter(({ diagnostic }) => diagnostic.message === message)
        .map(({ title }) => action(path, title));
      return { from: start, to: end, severity, message, actions };
    });
    return Promise.all(marks);
  }

  return linter(check, { delay: 300 });
}
