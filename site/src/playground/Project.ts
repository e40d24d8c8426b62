import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Edit, Place } from "@m3ts/langserver";
import { type File, objectionTo } from "./Program.ts";
import type { Services } from "./workers/Services.ts";

/** What a project tells the page. */
export interface Listener {
  /** The visitor changed the program. */
  edited(): void;
  /** The list of files, or which one is shown, is different. */
  rearranged(): void;
}

/**
 * The files being edited, each with its own selection and history, and the one view that shows
 * them in turn. The language service is told of every change as it is made. The file `N` has the
 * path `/N`; any other path is that of a library file, which is only visited.
 */
export class Project {
  readonly view: EditorView;
  readonly services: Services;
  readonly #extensions: Extension;
  readonly #listener: Listener;
  #states = new Map<string, EditorState>();
  #path = "";

  constructor(
    parent: HTMLElement,
    services: Services,
    extensions: (project: Project) => Extension,
    listener: Listener,
  ) {
    this.view = new EditorView({ parent });
    this.services = services;
    this.#listener = listener;
    this.#extensions = [
      // This comes first, so that the service has a change before anything asks about it.
      EditorView.updateListener.of(({ state, docChanged }) => {
        if (this.isVisiting) return;
        this.#states.set(this.#path, state);
        if (docChanged) this.#changed(this.#path);
      }),
      extensions(this),
    ];
  }

  /** The path of the file that is shown. */
  get path(): string {
    return this.#path;
  }

  /** Whether that is a library file. */
  get isVisiting(): boolean {
    return !this.#states.has(this.#path);
  }

  /** The paths of the program's files. */
  get paths(): string[] {
    return [...this.#states.keys()];
  }

  /** The program's files. */
  get files(): File[] {
    return [...this.#states].map(([path, { doc }]) => ({
      name: path.slice(1),
      text: doc.toString(),
    }));
  }

  /** The line, counted from 1, of an offset in one of the program's files. */
  lineAt(path: string, offset: number): number {
    const doc = this.#states.get(path)?.doc;
    return doc?.lineAt(Math.min(offset, doc.length)).number ?? 1;
  }

  /** Replaces all the files. */
  load(files: readonly File[]): void {
    for (const path of this.paths) void this.services.call("close", path);
    this.#states = new Map(files.map(({ name, text }) => [`/${name}`, this.#stateOf(text)]));
    for (const path of this.paths) this.#publish(path);
    this.show(this.paths[0]!);
  }

  /** Shows one of the program's files. */
  show(path: string): void {
    this.#display(path, this.#states.get(path)!);
  }

  /** Selects `place`, in the program or in the library. */
  async reveal({ path, start, end }: Place): Promise<void> {
    if (this.#states.has(path)) this.show(path);
    else if (path !== this.#path) {
      const source = await this.services.call("source", path);
      this.#display(path, this.#stateOf(source?.text ?? "", EditorState.readOnly.of(true)));
    }
    const { length } = this.view.state.doc;
    const [anchor, head] = [Math.min(start, length), Math.min(end, length)];
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor, head }, effects });
    this.view.focus();
  }

  /** Makes `edits`, as one step of the history of each file that they reach. */
  apply(edits: readonly Edit[]): void {
    for (const [path, state] of this.#states) {
      const changes = edits
        .filter((edit) => edit.path === path)
        .map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
      if (changes.length === 0) continue;
      if (path === this.#path) {
        this.view.dispatch({ changes });
      } else {
        this.#states.set(path, state.update({ changes }).state);
        this.#changed(path);
      }
    }
  }

  /**
   * Adds a file, and shows it.
   * @throws Error if it cannot have that name.
   */
  add({ name, text }: File): void {
    this.#vet(name);
    this.#states.set(`/${name}`, this.#stateOf(text));
    this.#changed(`/${name}`);
    this.show(`/${name}`);
  }

  /**
   * Gives a file another path.
   * @throws Error if it cannot have that name.
   */
  move(from: string, to: string): void {
    this.#vet(to.slice(1), from);
    const renamed = (path: string): string => (path === from ? to : path);
    this.#states = new Map([...this.#states].map(([path, state]) => [renamed(path), state]));
    void this.services.call("close", from);
    this.#path = renamed(this.#path);
    this.#changed(to);
    this.#display(this.#path, this.view.state);
  }

  /** Deletes a file, which must not be the only one. */
  remove(path: string): void {
    this.#states.delete(path);
    void this.services.call("close", path);
    this.show(this.paths[0]!);
    this.#listener.edited();
  }

  #vet(name: string, replacing?: string): void {
    const others = this.paths.filter((path) => path !== replacing).map((path) => path.slice(1));
    const objection = objectionTo(name, others);
    if (objection !== undefined) throw new Error(objection);
  }

  #stateOf(doc: string, extra: Extension = []): EditorState {
    return EditorState.create({ doc, extensions: [this.#extensions, extra] });
  }

  #display(path: string, state: EditorState): void {
    this.#path = path;
    this.view.setState(state);
    this.view.dispatch({
      effects: EditorView.scrollIntoView(state.selection.main, { y: "center" }),
    });
    this.#listener.rearranged();
  }

  #changed(path: string): void {
    this.#publish(path);
    this.#listener.edited();
  }

  #publish(path: string): void {
    void this.services.call("setText", path, this.#states.get(path)!.doc.toString());
  }
}
