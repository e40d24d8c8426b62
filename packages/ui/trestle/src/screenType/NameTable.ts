/** Whether `text` fits `pattern`, in which `*` is any run of characters and `?` any one. */
export function matchesPattern(pattern: string, text: string): boolean {
  const [want, have] = [Array.from(pattern), Array.from(text)];
  // Only the latest star ever needs to take more, so there is no exponential search.
  let [p, t, star, resume] = [0, 0, -1, 0];
  while (t < have.length) {
    if (want[p] === "*") [star, resume] = [p++, t];
    else if (want[p] === "?" || want[p] === have[t]) [p, t] = [p + 1, t + 1];
    else if (star >= 0) [p, t] = [star + 1, ++resume];
    else return false;
  }
  return want.slice(p).every((c) => c === "*");
}

/** The named handles of one oracle. A name has one handle, and a handle at most one name. */
export class NameTable<Handle> {
  readonly #handles = new Map<string, Handle>();

  /** The handle called `name`, if there is one. */
  lookup(name: string): Handle | undefined {
    return this.#handles.get(name);
  }

  /** Up to `maxResults` names that fit `pattern`, in which `*` is any run and `?` any character. */
  list(pattern: string, maxResults = 1): string[] {
    return [...this.#handles.keys()]
      .filter((name) => matchesPattern(pattern, name))
      .slice(0, maxResults);
  }

  /** Gives `name`, if there is one, to `handle`; its previous holder becomes anonymous. */
  protected bind(name: string | undefined, handle: Handle): Handle {
    if (name !== undefined) this.#handles.set(name, handle);
    return handle;
  }

  /** Makes `handle` anonymous, if it is still called `name`. */
  protected unbind(name: string | undefined, handle: Handle): void {
    if (name !== undefined && this.#handles.get(name) === handle) this.#handles.delete(name);
  }
}
