import { type CheckedUnit, Checker } from "@m3ts/sem";
import { type CompilationUnit, parse, type SourceFile } from "@m3ts/syntax";
import { rejectErrors } from "./InvalidSource.ts";
import { ModuleInfo } from "./ModuleInfo.ts";
import * as Target from "./Target.ts";
import type { Type } from "./Type.ts";

/** Where a compilation's types come from. */
export interface CompilationOptions {
  /** The machine to lay them out for; `AMD64_LINUX` unless given. */
  readonly target?: Target.Name | undefined;
  /** A checker whose units they belong to. It then decides the target, and what an import means. */
  readonly checker?: Checker | undefined;
}

/** The types of one program on one machine, and the unit whose names are now in scope. */
export class Compilation {
  /** What resolves, compares and lays out the types. */
  readonly checker: Checker;
  /** The machine. */
  readonly target: Target.T;
  /** What `declare` was given, for later units to import. */
  readonly #declared = new Map<string, CompilationUnit>();
  #modules = new WeakMap<CheckedUnit, ModuleInfo>();
  #current: ModuleInfo | undefined;

  /** A compilation in which only the predeclared names are in scope. */
  constructor({ target, checker }: CompilationOptions = {}) {
    const find = (kind: string, name: string): CompilationUnit | undefined =>
      this.#declared.get(`${kind} ${name}`);
    this.checker = checker ?? new Checker({ find }, { target });
    this.target = Target.of(this.checker);
  }

  /** The current unit. At first it is an empty interface. */
  get module(): ModuleInfo {
    return (this.#current ??= this.moduleOf(
      this.checker.check(parse("INTERFACE Types; END Types.")),
    ));
  }

  /** Makes `module` the current unit, and returns the one that was. */
  setModule(module: ModuleInfo): ModuleInfo {
    const previous = this.module;
    this.#current = module;
    return previous;
  }

  /** The types of `unit`, which this compilation's checker has checked. */
  moduleOf(unit: CheckedUnit): ModuleInfo {
    const module = this.#modules.get(unit) ?? new ModuleInfo(this, unit);
    this.#modules.set(unit, module);
    return module;
  }

  /**
   * Checks the text of an interface or module and makes it the current unit. Later ones can import it.
   *
   * @throws InvalidSource if it has an error.
   */
  declare(source: string | SourceFile): ModuleInfo {
    const tree = parse(source);
    const unit = this.checker.check(tree);
    rejectErrors(unit.diagnostics);
    this.#declared.set(`${unit.kind} ${unit.name}`, tree);
    return (this.#current = this.moduleOf(unit));
  }

  /**
   * The type that `text` denotes in the current unit.
   *
   * @throws InvalidSource if it is not a type.
   */
  parse(text: string): Type {
    return this.module.parse(text);
  }

  /** Forgets the units declared, the current one, and the cells and alignments set. */
  reset(): void {
    this.#declared.clear();
    this.#modules = new WeakMap();
    this.#current = undefined;
  }
}
