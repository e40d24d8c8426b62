import type { Package } from "@m3ts/quake";
import type { Diagnostic, Note } from "@m3ts/syntax";
import type { Finding } from "@m3ts/workspace";
import { displayName } from "../openWorkspace.ts";

/** Raised when a field of the JSON goes away or changes its meaning, but not for a new one. */
const version = 1;

/** How one package fared. */
export interface PackageScore {
  readonly name: string;
  readonly directory: string;
  readonly complete: boolean;
  units: number;
  errors: number;
  warnings: number;
}

/** All that a run of `m3 check` found, in the form that `--format json` prints. */
export class CheckReport {
  /** How many files or units were gone through. */
  files = 0;
  readonly #diagnostics: {
    readonly diagnostic: Diagnostic;
    readonly score: PackageScore | undefined;
  }[] = [];
  readonly #scores = new Map<Package, PackageScore>();

  get packages(): PackageScore[] {
    return [...this.#scores.values()];
  }

  get errors(): number {
    return this.#diagnostics.filter(({ diagnostic }) => diagnostic.severity === "error").length;
  }

  add({ package: pkg, unit, diagnostics }: Finding): void {
    const score = pkg && this.#scoreOf(pkg);
    if (score !== undefined && unit !== undefined) score.units++;
    for (const diagnostic of diagnostics) {
      this.#diagnostics.push({ diagnostic, score });
      if (score !== undefined) score[diagnostic.severity === "error" ? "errors" : "warnings"]++;
    }
  }

  toJSON(): object {
    const { files: units, errors, packages } = this;
    const diagnostics = this.#diagnostics.map(({ diagnostic, score }) => ({
      severity: diagnostic.severity,
      code: diagnostic.code,
      ...noteOf(diagnostic),
      package: score?.directory,
      related: diagnostic.related.map(noteOf),
    }));
    return { version, units, errors, warnings: diagnostics.length - errors, packages, diagnostics };
  }

  #scoreOf(pkg: Package): PackageScore {
    const { name, directory, complete } = pkg;
    const score = this.#scores.get(pkg) ?? {
      name,
      directory: displayName(directory),
      complete,
      units: 0,
      errors: 0,
      warnings: 0,
    };
    this.#scores.set(pkg, score);
    return score;
  }
}

function noteOf({ message, source, start, end }: Note): object {
  return { message, file: source.name, start: source.position(start), end: source.position(end) };
}
