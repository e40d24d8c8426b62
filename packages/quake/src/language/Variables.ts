import { maxLocals } from "./limits.ts";
import type { Modifiers } from "./tree.ts";
import { Fault, type Value } from "./values.ts";

interface Binding {
  readonly name: string;
  readonly readonly: boolean;
  value: Value;
}

/** The global names of a machine, and the local ones of the blocks open in the current procedure. */
export class Variables {
  readonly #globals = new Map<string, Binding>();
  /** Innermost last. Those before `#frame` belong to the callers of the current procedure. */
  readonly #locals: Binding[] = [];
  #frame = 0;
  #openBlocks = 0;

  /** What names mean while they are not defined. */
  standIns: ReadonlyMap<string, Value> = new Map();

  get(name: string): Value | undefined {
    return this.#find(name)?.value ?? this.standIns.get(name);
  }

  isDefined(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  /** Sets the innermost variable called `name`, or a new global one. */
  assign(name: string, value: Value): void {
    const binding = this.#find(name);
    if (binding === undefined) this.#globals.set(name, { name, readonly: false, value });
    else if (!binding.readonly) binding.value = value;
    else if (binding.value !== value) throw new Fault(`${name} is readonly`);
  }

  /** Makes a variable, which is global unless it is `local` inside a block. */
  define(name: string, value: Value, { local, readonly }: Modifiers): void {
    if (local && this.#openBlocks > 0) {
      if (this.#locals.push({ name, readonly, value }) - this.#frame <= maxLocals) return;
      throw new Fault(`more than ${maxLocals} local variables`, "quake-limit");
    }
    const old = this.#globals.get(name);
    if (!local && old?.readonly && old.value !== value) throw new Fault(`${name} is readonly`);
    this.#globals.set(name, { name, readonly, value });
  }

  /** Runs `action` in a new innermost scope. */
  inBlock<T>(action: () => T): T {
    const outerCount = this.#locals.length;
    this.#openBlocks++;
    const result = action();
    this.#openBlocks--;
    while (this.#locals.length > outerCount) this.#locals.pop();
    return result;
  }

  /** Runs `action` in a new scope from which only the globals can be seen. */
  inProcedure<T>(action: () => T): T {
    const outerFrame = this.#frame;
    this.#frame = this.#locals.length;
    const result = this.inBlock(action);
    this.#frame = outerFrame;
    return result;
  }

  #find(name: string): Binding | undefined {
    for (let i = this.#locals.length - 1; i >= this.#frame; i--) {
      if (this.#locals[i]!.name === name) return this.#locals[i];
    }
    return this.#globals.get(name);
  }
}
