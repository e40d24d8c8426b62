import { Fault, type Value } from "./values.ts";
import type { Modifiers } from "./tree.ts";

interface Binding {
  value: Value;
  readonly readonly: boolean;
}

type Scope = Map<string, Binding>;

/** The global names of a machine, and the local ones of the blocks open in the current procedure. */
export class Variables {
  readonly #globals: Scope = new Map();
  #locals: Scope[] = [];

  get(name: string): Value | undefined {
    return this.#find(name)?.value;
  }

  /** Sets the innermost variable called `name`, or a new global one. */
  assign(name: string, value: Value): void {
    const binding = this.#find(name);
    if (binding === undefined) this.#globals.set(name, { value, readonly: false });
    else if (!binding.readonly) binding.value = value;
    else if (binding.value !== value) throw new Fault(`${name} is readonly`);
  }

  /** Makes a variable, which is global unless it is `local` inside a block. */
  define(name: string, value: Value, { local, readonly }: Modifiers): void {
    const old = this.#globals.get(name);
    if (!local && old?.readonly && old.value !== value) throw new Fault(`${name} is readonly`);
    const scope = (local ? this.#locals.at(-1) : undefined) ?? this.#globals;
    scope.set(name, { value, readonly });
  }

  /** Runs `action` in a new innermost scope. */
  inBlock<T>(action: () => T): T {
    return this.#with([...this.#locals, new Map()], action);
  }

  /** Runs `action` in a new scope from which only the globals can be seen. */
  inProcedure<T>(action: () => T): T {
    return this.#with([new Map()], action);
  }

  #with<T>(locals: Scope[], action: () => T): T {
    const outer = this.#locals;
    this.#locals = locals;
    try {
      return action();
    } finally {
      this.#locals = outer;
    }
  }

  #find(name: string): Binding | undefined {
    return (this.#locals.findLast((scope) => scope.has(name)) ?? this.#globals).get(name);
  }
}
