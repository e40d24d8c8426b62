// The records that compiled code and the runtime share.

import type * as Integer from "./Integer.ts";
import { longArray } from "./runtime/arrays.ts";
import type { Program } from "./runtime/Program.ts";
import * as RuntimeError from "./RuntimeError.ts";

/** A compilation unit of a running program. */
export interface ModuleInfo {
  /** Its source file, as error reports name it. */
  readonly file: string;
  /** The program that it is part of. */
  readonly program: Program;
}

/** An exception. Two are the same exception only if they are the same object. */
export interface ExceptionDesc {
  /** Its full name, such as `Rd.EndOfFile`. */
  readonly name: string;
  /** Whether it passes every RAISES clause. */
  readonly implicit?: boolean;
}

/** An exception on its way to a handler. It is not an `Error`, so raising captures no stack. */
export class RaiseActivation {
  /** What was raised. */
  readonly exception: ExceptionDesc;
  /** Its argument, if it takes one. */
  readonly arg: unknown;
  /** The unit that raised it. */
  readonly module: ModuleInfo;
  /** The line that raised it. */
  readonly line: number;
  /** For a runtime error, what to report if nothing handles it. */
  readonly message: string | undefined;

  /** Describes a raise without making it. */
  constructor(
    exception: ExceptionDesc,
    arg: unknown,
    module: ModuleInfo,
    line: number,
    message?: string,
  ) {
    this.exception = exception;
    this.arg = arg;
    this.module = module;
    this.line = line;
    this.message = message;
  }
}

/** A TRY EXCEPT statement, or a RAISES clause, while its body runs. */
export interface ExceptionFrame {
  /** The program that it is part of. */
  readonly program: Program;
  /** What its handlers catch. */
  readonly handles?: readonly ExceptionDesc[] | "all";
  /** All that may pass, if it is a RAISES clause. */
  readonly allows?: readonly ExceptionDesc[];
}

/** A reference to a variable, to an object, or to an open array. */
export type TypeKind = "Ref" | "Obj" | "Array";

/** What is known of a reference type when a program is compiled. */
export interface TypeSpec {
  /** Equal for equal types, and not zero. */
  readonly uid: Integer.T;
  /** The type as a programmer would write it. */
  readonly name: string;
  /** `Ref` unless given. */
  readonly kind?: TypeKind;
  /** True unless given. */
  readonly traced?: boolean;
  /** Its brand, if it has one. */
  readonly brand?: string;
  /** Its immediate supertype; REFANY or ADDRESS unless given. */
  readonly parent?: Typecell;
  /** The class of its records or objects. With no arguments it gives every field its default. */
  readonly class?: new () => object;
  /** The methods that an object type adds or overrides. Each takes the object first. */
  readonly methods?: Readonly<Record<string, unknown>>;
  /** Failing a class, makes a referent; for an open array, its last open dimension. */
  readonly create?: (length: number) => object;
  /** The number of open dimensions of an open array; 1 unless given. */
  readonly dimensions?: number;
  /** Told of each reference of this type, or of a subtype, that is passed to a barrier. */
  readonly observer?: (access: "load" | "store", ref: unknown) => void;
}

/** A reference type at run time. Every reference leads to the typecell of its allocated type. */
export class Typecell {
  /** What the compiler said of it. */
  readonly spec: TypeSpec;
  /** A small number that no other type in its program has. */
  readonly typecode: number;
  /** Its supertypes from the greatest down, then itself. */
  readonly ancestors: readonly Typecell[];
  /** Its own index in the `ancestors` of each of its subtypes. */
  readonly depth: number;
  /** What its objects inherit: `$type`, and the methods. */
  readonly prototype: object;

  /** @internal */
  constructor(spec: TypeSpec, typecode: number, parent: Typecell | undefined) {
    this.spec = spec;
    this.typecode = typecode;
    this.ancestors = [...(parent?.ancestors ?? []), this];
    this.depth = this.ancestors.length - 1;
    this.prototype = (spec.class?.prototype as object | undefined) ?? {};
    if (parent !== undefined) Object.setPrototypeOf(this.prototype, parent.prototype);
    for (const [key, value] of Object.entries({ ...spec.methods, $type: this })) {
      Object.defineProperty(this.prototype, key, { value, writable: true });
    }
  }
}

function predefine(code: number, name: string, parent?: Typecell, rest?: Partial<TypeSpec>) {
  return new Typecell({ uid: ~code, name, ...rest }, code, parent);
}

const cell = { create: (): object => ({ value: 0 }) };

/** NULL, whose only member is NIL. */
export const nullType: Typecell = predefine(0, "NULL");
/** ADDRESS, the greatest untraced type. */
export const address: Typecell = predefine(2, "ADDRESS", undefined, { traced: false });
/** REFANY, the greatest traced type. */
export const refany: Typecell = predefine(3, "REFANY");
/** TEXT, the type of every string. */
export const text: Typecell = predefine(1, "TEXT", refany);
/** ROOT, the greatest traced object type. */
export const root: Typecell = predefine(4, "ROOT", refany, { kind: "Obj", class: class {} });
/** UNTRACED ROOT, the greatest untraced object type. */
export const untracedRoot: Typecell = predefine(5, "UNTRACED ROOT", address, {
  kind: "Obj",
  traced: false,
  class: class {},
});
/** MUTEX. */
export const mutex: Typecell = predefine(6, "MUTEX", root, { kind: "Obj", class: class {} });
/** REF ARRAY OF CHAR. */
export const charBuffer: Typecell = predefine(7, "REF ARRAY OF CHAR", refany, {
  kind: "Array",
  create: (length) => new Uint8Array(length),
});
/** REF ARRAY OF INTEGER. */
export const intBuffer: Typecell = predefine(8, "REF ARRAY OF INTEGER", refany, {
  kind: "Array",
  create: (length) => (length > 2 ** 25 ? longArray(length, 0) : new Array<number>(length).fill(0)),
});
/** REF INTEGER. */
export const refInt: Typecell = predefine(9, "REF INTEGER", refany, cell);
/** REF CHAR. */
export const refChar: Typecell = predefine(10, "REF CHAR", refany, cell);
/** UNTRACED REF INTEGER. */
export const ptrInt: Typecell = predefine(11, "UNTRACED REF INTEGER", address, {
  traced: false,
  create: cell.create,
});
/** UNTRACED REF CHAR. */
export const ptrChar: Typecell = predefine(12, "UNTRACED REF CHAR", address, {
  traced: false,
  create: cell.create,
});

/** In the order of their codes. */
const predefined = [
  nullType,
  text,
  address,
  refany,
  root,
  untracedRoot,
  mutex,
  charBuffer,
  intBuffer,
  refInt,
  refChar,
  ptrInt,
  ptrChar,
];

/** The allocated type of `ref`. That of a value made by JavaScript is REFANY. */
export function typeOf(ref: unknown): Typecell {
  if (typeof ref === "string") return text;
  if (ref === null || ref === undefined) return nullType;
  return (ref as { $type?: Typecell }).$type ?? refany;
}

/** The reference types of one program. */
export class TypeTable {
  readonly #cells = new Map<Integer.T, Typecell>();
  readonly #byCode = [...predefined];
  readonly #brands = new Set<string>();

  /**
   * The typecell for `spec.uid`, made from `spec` if it is the first.
   * @throws RuntimeError.E if another type has its brand.
   */
  define(spec: TypeSpec): Typecell {
    const known = this.#cells.get(spec.uid);
    if (known !== undefined) return known;
    if (spec.brand !== undefined) {
      if (this.#brands.has(spec.brand)) {
        throw new RuntimeError.E("DuplicateBrand", `Two types have the brand "${spec.brand}".`);
      }
      this.#brands.add(spec.brand);
    }
    const traced = spec.traced ?? true;
    const top = spec.kind === "Obj" ? (traced ? root : untracedRoot) : traced ? refany : address;
    const made = new Typecell(spec, this.#byCode.length, spec.parent ?? top);
    this.#cells.set(spec.uid, made);
    this.#byCode.push(made);
    return made;
  }

  /** Every typecell, the predefined ones too, each at the index of its code. */
  all(): readonly Typecell[] {
    return this.#byCode;
  }

  /**
   * The typecell defined for `uid`.
   * @throws RuntimeError.E if there is none.
   */
  resolve(uid: Integer.T): Typecell {
    const known = this.#cells.get(uid);
    if (known === undefined) throw new RuntimeError.E("MissingType", `No type has the UID ${uid}.`);
    return known;
  }
}
