import type { Unit } from "@m3ts/quake";
import type { CheckedUnit, Scope } from "@m3ts/sem";
import type { CompilationUnit, SourceFile, Span } from "@m3ts/syntax";
import type { Workspace } from "@m3ts/workspace";
import type { Edit } from "./model.ts";
import { Tokens } from "./Tokens.ts";

/** One unit as it is now. It is made for a request, and is out of date after the next edit. */
export class Document {
  readonly workspace: Workspace;
  readonly unit: Unit;
  readonly checked: CheckedUnit;
  /** The tree of the file itself, even if that is an instance of a generic. */
  readonly tree: CompilationUnit;
  readonly source: SourceFile;

  constructor(workspace: Workspace, unit: Unit) {
    this.workspace = workspace;
    this.unit = unit;
    this.checked = workspace.check(unit);
    this.tree = this.checked.tree;
    this.source = this.tree.source;
  }

  get tokens(): Tokens {
    return Tokens.of(this.source);
  }

  /** The document that `source` is the text of. The predeclared names have none. */
  other(source: SourceFile): Document | undefined {
    const unit = this.workspace.unitOf(source);
    return unit && new Document(this.workspace, unit);
  }

  /** The interface that `IMPORT name` would give it. */
  findInterface(name: string): CheckedUnit | undefined {
    const unit = this.unit.package.find("interface", name);
    return unit && this.workspace.check(unit);
  }

  /** The innermost scope at `offset`. A block that has no END yet reaches past its last token. */
  scopeAt(offset: number): Scope {
    const { checked, tokens } = this;
    if (checked.source !== this.source) return checked.scope;
    const here = checked.scopeAt(offset);
    const before = checked.scopeAt(tokens.list[tokens.before(offset)]?.end ?? offset);
    return before.smLevel > here.smLevel ? before : here;
  }

  /** An edit of this file. Line ends in `text` become the file's own. */
  replace({ start, end }: Span, text: string): Edit {
    const lineEnd = lineEndOf(this.source.text);
    return { path: this.unit.path, start, end, text: text.replaceAll("\n", lineEnd) };
  }

  insert(offset: number, text: string): Edit {
    return this.replace({ start: offset, end: offset }, text);
  }
}

/** Whether `unit` is a file that the user works on: not generated, and not in a library. */
export function isEditable(unit: Unit): boolean {
  return !unit.generated && unit.package.origin === "given";
}

/** How the lines of `text` end. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
