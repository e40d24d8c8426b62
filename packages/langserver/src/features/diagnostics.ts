import { checkProgram } from "@m3ts/sem";
import type * as AS from "@m3ts/syntax";
import type { Workspace } from "@m3ts/workspace";
import type { Document } from "../Document.ts";
import type { Diagnostic } from "../model.ts";
import { toPlace } from "../names/definitions.ts";
import { instancesOf } from "../names/search.ts";
import { fileName } from "../paths.ts";

/** How many instances of a generic are checked again when it is edited. */
const mostInstances = 16;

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
  const isSound = !found.some(({ severity }) => severity === "error");
  const more = unit.package.complete
    ? [...(isSound ? foundByOthers(document) : []), ...ifUnlisted(document)]
    : [whyOnlySyntax(document)];
  return plain([...found, ...more], unit.path);
}

/** The faults that show only in other units: a generic's in its instances, an interface's in its modules. */
function foundByOthers(document: Document): AS.Diagnostic[] {
  const { workspace, unit, checked } = document;
  if ("formals" in checked.tree.root)
    return instancesOf(document)
      .slice(0, mostInstances)
      .flatMap((instance) => workspace.diagnose(instance));
  const pkg = unit.package;
  if (unit.kind !== "interface" || pkg.product?.kind === "library") return [];
  // Only a whole program must have a body for every procedure.
  const main = pkg.find("interface", "Main");
  if (main === undefined || workspace.modulesOf(main, pkg).length === 0) return [];
  const modules = workspace
    .modulesOf(unit)
    .map((each) => workspace.checker.declare(workspace.parse(each)));
  if (modules.some(({ hasErrors }) => hasErrors)) return [];
  return checkProgram([checked, ...modules], { whole: true }).filter(
    ({ code }) => code === "unimplemented",
  );
}

function ifUnlisted(document: Document): AS.Diagnostic[] {
  const { workspace, unit } = document;
  const makefile = unit.path.replace(/[^/]*$/, "m3makefile");
  if (unit.package.makefile !== undefined || workspace.fs.kind(makefile) !== "file") return [];
  const message = "the m3makefile does not list this file, so it is no part of the package";
  return [warning(document, "not-listed", message)];
}

/** A warning about the unit as a whole. */
function warning({ source, tree }: Document, code: string, message: string): AS.Diagnostic {
  const { start, end } = tree.root.id;
  return { severity: "warning", code, message, source, start, end, related: [] };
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

function whyOnlySyntax(document: Document): AS.Diagnostic {
  const { workspace } = document;
  const pkg = document.unit.package;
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
  const message = `only syntax is checked, since the package could not be read${reason}`;
  return { ...warning(document, "package-incomplete", message), related };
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
