import { baseType, isOrdinal, sameType, type TypeSpec, typeToText, unpack } from "@m3ts/sem";
import { SourceFile } from "@m3ts/syntax";
import { staysInWords } from "./alignment.ts";
import type * as CG from "./CG.ts";
import { Compilation } from "./Compilation.ts";
import { fingerprint } from "./fingerprint.ts";
import { type Class, classOf, type Info, infoOf } from "./Info.ts";
import type { ModuleInfo } from "./ModuleInfo.ts";
import type * as Target from "./Target.ts";

/** The surroundings of a type that is parsed by itself. */
export interface ParseOptions {
  /** The machine to lay it out for; `AMD64_LINUX` unless given. */
  readonly target?: Target.Name;
  /** Declarations that it may use, as they would stand in an interface. */
  readonly declarations?: string;
}

/** Pairs of types to take as equal, whatever they are. */
export type Assumption = readonly (readonly [Type, Type])[];

/** The `ORD`s of the first and last values of an ordinal type; 0 and -1 if it is empty. */
export interface Bounds {
  /** The first. */
  readonly min: bigint;
  /** The last. */
  readonly max: bigint;
}

/** A field of a record or an object. */
export interface Field {
  /** Its name. */
  readonly name: string;
  /** Its type. */
  readonly type: Type;
  /** The bits before it; unknown in an object while one of its supertypes is not revealed. */
  readonly offset: number | undefined;
}

/** A Modula-3 type, laid out for one machine and seen from one unit. */
export class Type {
  /** The unit that it is seen from, whose revelations decide what its subtypes are. */
  readonly module: ModuleInfo;
  /** The checker's form of it. */
  readonly spec: TypeSpec;
  /** The name that it was written as, if it is `Named`. */
  readonly #alias: string | undefined;
  #lazyAligned = false;
  #info: Info | undefined;

  /** @internal */
  constructor(module: ModuleInfo, spec: TypeSpec, alias?: string) {
    this.module = module;
    this.spec = spec;
    this.#alias = alias;
  }

  /**
   * The type that `text` denotes, in a compilation of its own.
   *
   * @throws InvalidSource if it is not a type, or the declarations have an error.
   */
  static parse(text: string, { target, declarations }: ParseOptions = {}): Type {
    const compilation = new Compilation({ target });
    if (declarations !== undefined) {
      compilation.declare(
        new SourceFile("<declarations>", `INTERFACE Types; ${declarations}\nEND Types.`),
      );
    }
    return compilation.parse(text);
  }

  /** Its outermost constructor, or `Named` if it was written as a name. */
  get class(): Class {
    return this.#alias === undefined ? classOf(this.spec) : "Named";
  }

  /** The type that it names, or itself if it is not `Named`. */
  strip(): Type {
    return this.module.typeOf(this.spec);
  }

  /** The type that it names. Types are checked as they are made, so this is `strip`. */
  check(): Type {
    return this.strip();
  }

  /** How the type that it names is stored. */
  checkInfo(): Info {
    const type = this.strip();
    return (type.#info ??= infoOf(this.spec, this.module.compilation.target, type.#lazyAligned));
  }

  /** What is left without names, packing and subranges. */
  base(): Type {
    return this.module.typeOf(baseType(this.spec));
  }

  /** The fields of a record, or those that an object type adds. Other types have none. */
  fields(): Field[] {
    const { module } = this;
    const plain = unpack(this.spec);
    const spec = plain.kind === "Opaque" ? module.unit.revelations.concrete(plain) : plain;
    if (spec?.kind !== "Record" && spec?.kind !== "Object") return [];
    const layout =
      spec.kind === "Object" ? module.compilation.checker.backEnd.referentLayout(spec) : undefined;
    return spec.fields.map(({ name, smTypeSpec, smOffset }, i) => ({
      name,
      type: module.typeOf(smTypeSpec!),
      offset: spec.kind === "Record" ? smOffset : layout?.offsets[i],
    }));
  }

  /** Whether no scalar in a value that starts at bit `offset` crosses a word boundary. */
  isAlignedOk(offset: number): boolean {
    return staysInWords(
      this.spec,
      offset,
      this.module.compilation.target.wordSize,
      this.isLazyAligned(),
    );
  }

  /** Whether `isAlignedOk` lets a packed scalar start at any byte. At first it does not. */
  isLazyAligned(): boolean {
    return this.strip().#lazyAligned;
  }

  /** Sets `isLazyAligned`. The type's layout stays as it is. */
  setLazyAlignment(on: boolean): void {
    const type = this.strip();
    type.#lazyAligned = on;
    type.#info = undefined;
  }

  /** How a value is held as an operand, or in a variable if `inMemory`. */
  cgType(inMemory: boolean = false): CG.Type {
    const { memType, stkType } = this.checkInfo();
    return inMemory ? memType : stkType;
  }

  /** Whether a value is handled through its address: a record, an array, or a set over a word long. */
  isStructured(): boolean {
    return this.cgType(true) === "Struct" || unpack(this.spec).kind === "Array";
  }

  /** Whether it is an integer, an enumeration or a subrange, packed or not. */
  isOrdinal(): boolean {
    return isOrdinal(unpack(this.spec));
  }

  /** Its bounds, if it is ordinal. */
  getBounds(): Bounds | undefined {
    const spec = unpack(this.spec);
    return isOrdinal(spec) ? { min: spec.min, max: spec.max } : undefined;
  }

  /** How many values it has, or -1 if it is not ordinal. */
  number(): bigint {
    const bounds = this.getBounds();
    return bounds === undefined ? -1n : bounds.max - bounds.min + 1n;
  }

  /** Whether it is the same type as `other`, if each pair in `assumption` is. */
  isEqual(other: Type, assumption: Assumption = []): boolean {
    return sameType(
      this.spec,
      other.spec,
      assumption.map(([a, b]) => [a.spec, b.spec] as const),
    );
  }

  /** Whether `this <: other`. */
  isSubtype(other: Type): boolean {
    return this.module.unit.revelations.isSubtype(this.spec, other.spec);
  }

  /** Whether a variable of this type can be assigned an expression of the type `from`. */
  isAssignable(from: Type): boolean {
    const { revelations, unsafe } = this.module.unit;
    return revelations.isAssignable(from.spec, this.spec, unsafe);
  }

  /** What to call it in a message: its name, or else its definition, cut short if that is long. */
  name(): string {
    return this.#alias ?? typeToText(this.spec, this.module.unit);
  }

  /** A 64-bit number that equal types share, in every unit and on every run, and others do not. */
  globalUID(): bigint {
    return fingerprint(this.spec);
  }
}
