import type * as AS from "@m3ts/syntax";
import type { Workspace } from "@m3ts/workspace";
import type { Document } from "../Document.ts";
import type { Diagnostic } from "../model.ts";
import { toPlace } from "../names/definitions.ts";
import { instancesOf } from "../names/search.ts";
import { fileName } from "../paths.ts";

/** What is wrong in a unit. The user can mend nothing in a generated or built-in one, so those have no faults. */
export function diagnostics(document: Document): Diagnostic[] {
  const { workspace, unit, tree, source } = document;
  if (unit.generated || unit.package.origin === "builtin") return [];
  const { root } = tree;
  const found = workspace.diagnose(unit).map((each): AS.Diagnostic => {
    if (each.source === source) return each;
    // The fault is in the text of a generic, and this instance brings it out.
    const { start, end } = "generic" in root ? root.generic : root.id;
    return { ...each, source, start, end, related: [{ ...each, message: "in the generic" }] };
  });
  if (!unit.package.complete) found.push(whyOnlySyntax(document));
  else if ("formals" in root && found.length === 0) {
    // A generic means nothing by itself, so its faults are those that its instances find.
    const all = instancesOf(document).flatMap((instance) => workspace.diagnose(instance));
    return plain(all, unit.path);
  }
  return plain(found, unit.path);
}

/** What is wrong in a quake script, or in the units that its calls generate. */
export function scriptDiagnostics(workspace: Workspace, path: string): Diagnostic[] {
  const generated = workspace.project.packages
    .flatMap(({ units }) => units)
    .filter((unit) => unit.generated && unit.declaredAt?.file === path)
    .flatMap((unit) => workspace.diagnose(unit))
    .filter(({ severity }) => severity === "error");
  return plain([...workspace.diagnoseScripts(), ...generated], path);
}

function whyOnlySyntax({ workspace, unit, source, tree }: Document): AS.Diagnostic {
  const { package: pkg } = unit;
  const stops = [pkg, ...pkg.dependencies]
    .flatMap((each) => each.diagnostics)
    .filter(({ severity }) => severity === "error");
  const related = workspace
    .diagnoseScripts()
    .filter((each) =>
      stops.some(
        (stop) => stop.place?.file === each.source.name && each.message.startsWith(stop.message),
      ),
    );
  const [first] = related;
  const reason = first ? `: ${fileName(first.source.name)}: ${first.message}` : "";
  const { start, end } = tree.root.id;
  const message = `only syntax is checked, since the package could not be read${reason}`;
  return { severity: "warning", code: "package-incomplete", message, source, start, end, related };
}

/** Those of `all` that lie in the file at `path`, each once. */
function plain(all: readonly AS.Diagnostic[], path: string): Diagnostic[] {
  const unique = new Map<string, Diagnostic>();
  for (const { severity, code, message, source, start, end, related: notes } of all) {
    if (source.name !== path) continue;
    const related = notes
      .filter((note) => note.source.name !== "<predeclared>")
      .map((note) => ({ ...toPlace(note), message: note.message }));
    unique.set(`${start} ${message}`, { severity, code, message, start, end, related });
  }
  return [...unique.values()];
}
