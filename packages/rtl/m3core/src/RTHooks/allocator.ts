// JavaScript's collector manages traced and untraced variables alike, so the hooks for the two
// differ only in the types that they accept.

import type * as Integer from "../Integer.ts";
import { typeOf } from "../RT0.ts";
import type { Typecell, TypeKind } from "../RT0.ts";
import * as RuntimeError from "../RuntimeError.ts";

/** The length of each open dimension of an array, outermost first. */
export type ArrayShape = readonly Integer.T[];

/** The most elements that are themselves records or arrays; more would fill the heap, slowly. */
const mostObjects = 2 ** 25;

/** The most elements that an array like `sample` can have. V8 aborts rather than make a longer `Array`. */
function capacity(sample: object): number {
  if (!Array.isArray(sample)) return 2 ** 31 - 1;
  return typeof sample[0] === "object" && sample[0] !== null ? mostObjects : 2 ** 27 - 16;
}

function expect(type: Typecell, kind: TypeKind, traced: boolean): Typecell {
  if ((type.spec.kind ?? "Ref") === kind && (type.spec.traced ?? true) === traced) return type;
  throw new TypeError(
    `${type.spec.name} is not ${traced ? "a traced" : "an untraced"} ${kind} type`,
  );
}

function tagged(referent: object, type: Typecell): object {
  (referent as { $type?: Typecell }).$type = type;
  return referent;
}

/** A new variable or object of `type`, holding its initial values. */
export function allocate(type: Typecell): object {
  const { spec } = type;
  if (spec.class !== undefined) return new spec.class();
  if (spec.kind === "Obj") return Object.create(type.prototype) as object;
  if (spec.kind === "Array" || !spec.create) throw new TypeError(`Cannot allocate ${spec.name}`);
  return tagged(spec.create(0), type);
}

/** `allocate`, for a traced object type. */
export function allocateTracedObj(type: Typecell): object {
  return allocate(expect(type, "Obj", true));
}

/** `allocate`, for a traced reference to a variable of fixed size. */
export function allocateTracedRef(type: Typecell): object {
  return allocate(expect(type, "Ref", true));
}

/** `allocate`, for an untraced object type. */
export function allocateUntracedObj(type: Typecell): object {
  return allocate(expect(type, "Obj", false));
}

/** `allocate`, for an untraced reference to a variable of fixed size. */
export function allocateUntracedRef(type: Typecell): object {
  return allocate(expect(type, "Ref", false));
}

/**
 * A new traced open array of shape `sizes`, its elements holding their initial values.
 * @throws RuntimeError.E if the shape does not suit the type, or cannot be had.
 */
export function allocateOpenArray(type: Typecell, sizes: ArrayShape): object {
  return allocateArray(expect(type, "Array", true), sizes);
}

/** Like `allocateOpenArray`, for an untraced type. */
export function allocateUntracedOpenArray(type: Typecell, sizes: ArrayShape): object {
  return allocateArray(expect(type, "Array", false), sizes);
}

function allocateArray(type: Typecell, sizes: ArrayShape): object {
  const { create, dimensions = 1, name } = type.spec;
  if (create === undefined) throw new TypeError(`Cannot allocate ${name}`);
  if (sizes.length !== dimensions) throw new RuntimeError.E("IncompatibleArrayShape");
  let count = 1;
  for (const size of sizes) {
    if (size < 0) throw new RuntimeError.E("ValueOutOfRange");
    count *= Math.max(Number(size), 1);
  }
  if (count > mostObjects && count > capacity(create(1))) {
    throw new RuntimeError.E("OutOfMemory");
  }
  const rows = (depth: number): object => {
    const length = Number(sizes[depth]);
    if (depth === dimensions - 1) return create(length);
    return Array.from({ length }, () => rows(depth + 1));
  };
  return tagged(rows(0), type);
}

/** Gives up the untraced reference in `holder[key]`, which becomes NIL. */
export function disposeUntracedRef<Key extends PropertyKey>(
  holder: Record<Key, unknown>,
  key: Key,
): void {
  holder[key] = null;
}

export { disposeUntracedRef as disposeUntracedObj };

/** Tells the observers of the type of `ref` that it was loaded from the heap. */
export function checkLoadTracedRef(ref: unknown): void {
  for (const type of typeOf(ref).ancestors) type.spec.observer?.("load", ref);
}

/** Tells the observers of the type of `ref` that a reference is being stored in it. */
export function checkStoreTraced(ref: unknown): void {
  for (const type of typeOf(ref).ancestors) type.spec.observer?.("store", ref);
}
