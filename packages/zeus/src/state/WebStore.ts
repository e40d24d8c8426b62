import { type StateStore, textOf } from "./StateStore.ts";

/** Keeps `name` in the page's `localStorage`, under the key `zeus:name`. */
export class WebStore implements StateStore {
  /** The item for `name`. */
  read(name: string): string | undefined {
    return localStorage.getItem(`zeus:${name}`) ?? undefined;
  }

  /** Sets the item for `name`. */
  write(name: string, contents: string | Uint8Array): void {
    localStorage.setItem(`zeus:${name}`, textOf(contents));
  }

  /** The expression that reads the item. */
  locate(name: string): string {
    return `localStorage[${JSON.stringify(`zeus:${name}`)}]`;
  }
}

export { WebStore as DefaultStore };
