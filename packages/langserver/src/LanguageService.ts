import type { SourceFile } from "@m3ts/syntax";
import type { Document } from "./Document.ts";
import { completionDocumentation, completions } from "./features/completion.ts";
import { diagnostics, scriptDiagnostics } from "./features/diagnostics.ts";
import { hover } from "./features/hover.ts";
import { signatureHelp } from "./features/signatureHelp.ts";
import type * as Model from "./model.ts";
import { Projects, type ServiceOptions } from "./Projects.ts";

/**
 * What an editor asks about Modula-3, answered from its unsaved buffers and the files under them.
 * Places are paths and UTF-16 offsets. Nothing is checked before it is asked about, and nothing
 * again unless an edit can have changed the result. A file that is not there has empty answers.
 */
export class LanguageService {
  readonly #projects: Projects;

  /** @throws RangeError if there is no such target. */
  constructor(options: ServiceOptions = {}) {
    this.#projects = new Projects(options);
  }

  /** Opens a buffer for the file at `path`, which need not exist, or replaces the buffer's text. */
  setText(path: string, text: string): void {
    this.#projects.open(this.#projects.resolve(path), text);
  }

  /** Drops the buffer for `path`. The file under it, if there is one, counts again. */
  close(path: string): void {
    this.#projects.close(this.#projects.resolve(path));
  }

  /** Says that a file or folder under the buffers was changed, made or deleted. Returns whether that can matter. */
  fileChanged(path: string): boolean {
    return this.#projects.changed(this.#projects.resolve(path));
  }

  /** The text that offsets in `path` refer to. It is the only way to read a generated or built-in unit. */
  source(path: string): SourceFile | undefined {
    return this.#projects.source(this.#projects.resolve(path));
  }

  /** The errors and warnings in a source file or an m3makefile. */
  diagnostics(path: string): Model.Diagnostic[] {
    const document = this.#document(path);
    if (document !== undefined) return diagnostics(document);
    const script = this.#projects.resolve(path);
    const reader = this.#projects.readerOf(script);
    return reader === undefined ? [] : scriptDiagnostics(reader, script);
  }

  /** The declaration and the documentation of the name at `offset`. */
  hover(path: string, offset: number): Model.Hover | undefined {
    return this.#ask(path, hover, offset);
  }

  /** What can be written at `offset`. */
  completions(path: string, offset: number): Model.Completions {
    return this.#ask(path, completions, offset) ?? { start: offset, end: offset, items: [] };
  }

  /** The documentation, in Markdown, of the one among `completions(path, offset)` that has this label. */
  completionDocumentation(path: string, offset: number, label: string): string {
    return this.#ask(path, completionDocumentation, offset, label) ?? "";
  }

  /** The signature of the innermost call or record constructor that is open at `offset`. */
  signatureHelp(path: string, offset: number): Model.Signature | undefined {
    return this.#ask(path, signatureHelp, offset);
  }

  #document(path: string): Document | undefined {
    return this.#projects.document(this.#projects.resolve(path));
  }

  #ask<Args extends unknown[], Answer>(
    path: string,
    feature: (document: Document, ...args: Args) => Answer,
    ...args: Args
  ): Answer | undefined {
    const document = this.#document(path);
    return document && feature(document, ...args);
  }
}
