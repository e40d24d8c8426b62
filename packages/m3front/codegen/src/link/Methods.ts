import type { MethodValue, ObjectSpec, ProcedureValue, TypeSpec } from "@m3ts/sem";
import type { MethodId, ProcId } from "@m3ts/syntax";
import { Dispatch } from "../ir/nodes.ts";
import type { Linker } from "./Linker.ts";

/** What is known of the object types that are equal to one. */
interface Kind {
  /** The methods that it declares and that the program calls, by key. */
  readonly called: Map<string, { readonly method: MethodId; readonly dispatch: Dispatch }>;
  /** Itself and its subtypes, as far as the program allocates them. */
  readonly allocated: Set<Kind>;
  readonly type: ObjectSpec;
  /** The members of its prototype. */
  readonly table: string[];
}

/** Method tables. A body is in the program only if its type is allocated and its method is called. */
export class Methods {
  readonly #linker: Linker;
  readonly #kinds = new Map<string, Kind>();

  constructor(linker: Linker) {
    this.#linker = linker;
  }

  #kind(type: ObjectSpec): Kind {
    const name = this.#linker.gen.linkName(type, "cell");
    if (!this.#kinds.has(name))
      this.#kinds.set(name, { called: new Map(), allocated: new Set(), type, table: [] });
    return this.#kinds.get(name)!;
  }

  table(type: ObjectSpec): string[] {
    return this.#kind(type).table;
  }

  noteAllocation(type: ObjectSpec): void {
    const kind = this.#kind(type);
    if (kind.allocated.has(kind)) return;
    for (const ancestor of this.#linker.gen.ancestry(type).map((each) => this.#kind(each))) {
      ancestor.allocated.add(kind);
      for (const { method, dispatch } of ancestor.called.values())
        this.#install(kind, method, dispatch);
    }
  }

  /** The bodies that a call of `method` may reach. The set grows as more types are allocated. */
  dispatch(method: MethodId): Dispatch {
    const owner = this.#kind(method.smEncTypeSpec as ObjectSpec);
    const key = this.#linker.key(method);
    if (!owner.called.has(key)) {
      const dispatch = new Dispatch();
      owner.called.set(key, { method, dispatch });
      for (const kind of owner.allocated) this.#install(kind, method, dispatch);
    }
    return owner.called.get(key)!.dispatch;
  }

  #install({ type, table }: Kind, method: MethodId, dispatch: Dispatch): void {
    const id = this.#body(type, method);
    const procedure = id && this.#linker.procedure(id);
    if (procedure === undefined) dispatch.hasNil = true;
    else dispatch.callees.add(procedure);
    table.push(`${this.#linker.key(method)}: ${procedure?.name ?? "null"}`);
  }

  /** The procedure that a constant stands for; none if it is a method that is NIL. */
  resolve(value: ProcedureValue | MethodValue): ProcId | undefined {
    return value.kind === "Procedure" ? value.id : this.#body(value.type, value.method);
  }

  #body(type: TypeSpec, method: MethodId): ProcId | undefined {
    const key = this.#linker.key(method);
    const nearest = this.#linker.gen
      .ancestry(type)
      .flatMap(({ methods, overrides }) => [...methods, ...overrides])
      .findLast(
        ({ name, smIntDef }) => name === method.name && this.#linker.key(smIntDef!) === key,
      );
    const value = nearest?.smInitExp?.smExpValue as ProcedureValue | MethodValue | null | undefined;
    return value ? this.resolve(value) : undefined;
  }
}
