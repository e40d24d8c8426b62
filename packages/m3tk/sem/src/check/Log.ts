import type { CompilationUnit, Diagnostic, Node, Note, SourceFile, Span } from "@m3ts/syntax";

type Parsed = Pick<CompilationUnit, "source" | "diagnostics"> &
  Partial<Pick<CompilationUnit, "pragmas">> & { readonly root: Node };

/** The diagnostics of one unit. It leaves out those that would only repeat or follow from another. */
export class Log {
  readonly #all: Diagnostic[] = [];
  /** For each file: the lines that have a syntax error, and those that have a NOWARN pragma. */
  readonly #lines = new Map<SourceFile, { broken: Set<number>; quiet: Set<number> }>();
  /** A generic means nothing until it is instantiated, so only its syntax can be wrong. */
  readonly #generic: boolean;
  #instance: Note | undefined;
  /** The offsets of the syntax errors in the file that holds the declarations. */
  #breaks: readonly number[] = [];
  #errors = 0;
  #isSorted = true;

  constructor(parsed: Parsed) {
    this.#generic = parsed.root.kind === "InterfaceGenDef" || parsed.root.kind === "ModuleGenDef";
    this.#adopt(parsed);
  }

  /** Notes that the unit is `instance`, and that its text is that of `generic`. */
  expand(generic: CompilationUnit, { root: { id }, source }: CompilationUnit): void {
    this.#instance = {
      source,
      start: id.start,
      end: id.end,
      message: `in the instance ${id.name}`,
    };
    this.#adopt(generic);
  }

  #adopt({ source, diagnostics, pragmas = [] }: Parsed): void {
    const lineOf = ({ start }: Span): number => source.position(start).line;
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const quiet = new Set(pragmas.filter(({ name }) => name === "NOWARN").map(lineOf));
    this.#lines.set(source, { broken: new Set(errors.map(lineOf)), quiet });
    this.#errors += errors.length;
    this.#breaks = errors.map(({ start }) => start);
    for (const each of diagnostics)
      if (each.severity === "error" || !quiet.has(lineOf(each))) this.#all.push(each);
  }

  /** Whether there is an error. */
  get hasErrors(): boolean {
    return this.#errors > 0;
  }

  /** Whether there is a syntax error from `start` to `end`, so that the tree there may be a guess. */
  isBroken(start: number, end: number): boolean {
    for (const offset of this.#breaks) if (start <= offset && offset <= end) return true;
    return false;
  }

  /** Whether one of the latest errors lies in `span`. */
  hasErrorIn({ start, end }: Span): boolean {
    return this.#all
      .slice(-20)
      .some((each) => each.severity === "error" && start <= each.start && each.end <= end);
  }

  /** Adds a diagnostic at `at`, which may be a whole construct. */
  add(
    severity: Diagnostic["severity"],
    code: string,
    source: SourceFile,
    at: Span,
    message: string,
    related: readonly Note[] = [],
  ): void {
    if (this.#generic) return;
    const { start, end } = at;
    const { broken, quiet } = this.#lines.get(source)!;
    if (broken.size > 0 || (quiet.size > 0 && severity === "warning")) {
      const first = source.position(start).line;
      const last = source.position(end).line;
      for (let line = first; line <= last; line++) {
        if (broken.has(line) || (severity === "warning" && quiet.has(line))) return;
      }
    }
    const inGeneric = this.#instance !== undefined && source !== this.#instance.source;
    this.#all.push({
      severity,
      code,
      message,
      source,
      start,
      end,
      related: inGeneric ? [...related, this.#instance!] : related,
    });
    if (severity === "error") this.#errors++;
    this.#isSorted = false;
  }

  /** The diagnostics in order. While there is an error, warnings are not to be trusted, and are left out. */
  sorted(): readonly Diagnostic[] {
    const files = [...this.#lines.keys()];
    if (!this.#isSorted)
      this.#all.sort(
        (a, b) => files.indexOf(a.source) - files.indexOf(b.source) || a.start - b.start,
      );
    this.#isSorted = true;
    return this.#all.filter(({ severity }) => severity === "error" || this.#errors === 0);
  }
}
