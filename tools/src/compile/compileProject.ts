import { compile, type Compiled } from "@m3ts/codegen";
import type { Unit } from "@m3ts/quake";
import type { Diagnostic } from "@m3ts/syntax";
import type { Workspace } from "@m3ts/workspace";
import { InputError } from "../InputError.ts";
import { displayName } from "../openWorkspace.ts";

/** What compiling a project gave: JavaScript, or errors. */
export interface Outcome {
  readonly compiled: Compiled | undefined;
  readonly errors: readonly Diagnostic[];
}

/** The main module of the project at `path`; none if it is a library. */
function mainModule(workspace: Workspace, path: string): Unit[] {
  const mains = workspace.mainModules();
  const [first] = mains;
  if (first?.package.product?.kind === "library" && first.package.makefile) return [];
  const together = mains.every((unit) => unit.package === first!.package && unit.package.makefile);
  if (mains.length <= 1 || together) return mains;
  const names = mains.slice(0, 5).map((unit) => displayName(unit.path));
  throw new InputError(
    `${path} holds ${mains.length} programs; name one of them: ${names.join(", ")}${mains.length > 5 ? ", ..." : ""}`,
  );
}

/**
 * Compiles the project at `path`: the program in it, or failing that and if `libraries` are
 * allowed, its public interfaces.
 *
 * @throws InputError if it holds several programs, or nothing that is allowed.
 */
export function compileProject(workspace: Workspace, path: string, libraries: boolean): Outcome {
  const failed = (found: readonly Diagnostic[]): Outcome | undefined => {
    const errors = found.filter(({ severity }) => severity === "error");
    return errors.length > 0 ? { compiled: undefined, errors } : undefined;
  };
  const early = failed(workspace.diagnoseScripts());
  if (early !== undefined) return early;

  const { units } = workspace.project;
  const mains = mainModule(workspace, path);
  const offered = (unit: Unit): Unit[] => {
    if (unit.kind === "interface") return unit.visible || !unit.package.makefile ? [unit] : [];
    const own =
      unit.kind === "module" && !unit.package.makefile && unit.package.find("interface", unit.name);
    return own ? [own] : [];
  };
  const exported = mains.length === 0 && libraries ? [...new Set(units.flatMap(offered))] : [];
  if (mains.length === 0 && exported.length === 0) {
    const broken = failed(units.flatMap((unit) => workspace.parse(unit).diagnostics));
    if (broken !== undefined) return broken;
    const wanted = libraries
      ? "neither a module that exports Main nor a public interface"
      : 'no program: no module is "MODULE Main" or says "EXPORTS Main"';
    throw new InputError(`${path} has ${wanted}`);
  }

  // An m3makefile says what the program is made of. Without one, it is what its imports reach.
  const roots = [...mains, ...exported];
  const listed = roots[0]!.package.makefile
    ? roots[0]!.package.units.filter(({ kind }) => kind === "module")
    : [];
  const others = listed.filter(
    (unit) => mains.length > 0 || !workspace.mainModules().includes(unit),
  );
  const { units: linked, more } = workspace.linkLazily([...roots, ...others]);
  const own = linked
    .flatMap(({ tree }) => workspace.unitOf(tree.source) ?? [])
    .filter((unit) => unit.package.origin !== "builtin");
  const exports = exported.map((unit) => workspace.check(unit));
  return (
    failed(own.flatMap((unit) => workspace.diagnose(unit))) ??
    compile(workspace.checker, linked, { exports, more })
  );
}
