import type { FieldId } from "@m3ts/syntax";
import { cardinality, unpack } from "../typeProperties.ts";
import type {
  ArraySpec,
  EnumerationSpec,
  ObjectSpec,
  RecordSpec,
  SetSpec,
  SubrangeSpec,
  TypeSpec,
} from "../TypeSpec.ts";
import type { ReferentLayout } from "./BackEnd.ts";

const scalarSizes = [8, 16, 32, 64];

/**
 * Sizes, alignments and offsets, all in bits. A scalar is aligned to its size, up to a word, except
 * that a 64-bit machine has an EXTENDED of 128 bits and aligns it fully. A packed
 * component follows the one before it with no gap, but no scalar may cross a word boundary.
 */
export class Layout {
  readonly #word: number;

  constructor(wordSize: number) {
    this.#word = wordSize;
  }

  /** Sets the sizes and alignment of `type`. The result is what is wrong with it, if anything. */
  measure(type: TypeSpec): string | undefined {
    switch (type.kind) {
      case "Subrange":
      case "Enumeration":
        return this.#ordinal(type);
      case "Real":
        return this.#scalar(type, 32);
      case "Longint":
      case "LongReal":
        return this.#scalar(type, 64);
      case "Extended":
        return this.#word === 64 ? this.#set(type, 128, 128, 128) : this.#scalar(type, 64);
      case "Packed":
        return this.#set(type, type.bits, type.base.smAlign, type.bits);
      case "Set":
        return this.#bitSet(type);
      case "Array":
        return this.#array(type);
      case "Record":
        return this.#record(type);
      default:
        return this.#scalar(type, this.#word);
    }
  }

  #set(type: TypeSpec, size: number, align: number, least: number): string | undefined {
    const tooLarge = size > 2 ** (this.#word - 1) - 1;
    type.smBitsize = tooLarge ? 0 : size;
    type.smAlign = align;
    type.minBitsize = tooLarge ? 0 : least;
    return tooLarge
      ? "this type is too large: its size in bits must be at most LAST(INTEGER)"
      : undefined;
  }

  #scalar(type: TypeSpec, size: number, least = size): string | undefined {
    return this.#set(type, size, Math.min(size, this.#word), least);
  }

  #ordinal(type: SubrangeSpec | EnumerationSpec): string | undefined {
    const { min, max } = type;
    if (min > max)
      return this.#scalar(
        type,
        type.kind === "Subrange" ? Math.max(this.#word, type.smBaseTypeSpec.smBitsize) : 8,
        0,
      );
    const least = Math.max(bitLength(min), bitLength(max)) + (min < 0n ? 1 : 0);
    return this.#scalar(type, scalarSizes.find((size) => size >= least) ?? 64, least);
  }

  #bitSet(type: SetSpec): string | undefined {
    const members = Number(cardinality(type.element));
    if (members <= this.#word)
      return this.#scalar(
        type,
        scalarSizes.find((size) => size >= members)!,
        members,
      );
    const size = roundUp(members, this.#word);
    return this.#set(type, size, this.#word, size);
  }

  #array(type: ArraySpec): string | undefined {
    const { element, length } = type;
    if (length === undefined) return this.#set(type, -1, Math.max(this.#word, element.smAlign), -1);
    const least = element.smBitsize * Number(length);
    const align =
      element.kind === "Packed"
        ? this.#leastAlign(8, (offset) => this.#elementsFit(type, offset))
        : element.smAlign;
    return (
      this.#set(type, roundUp(least, align ?? 8), align ?? 8, least) ??
      (align === undefined
        ? "an element of this packed array would cross a word boundary"
        : undefined)
    );
  }

  #record(type: RecordSpec): string | undefined {
    const { offsets, end, align, misfit } = this.#fields(type.fields, 0, 8);
    type.fields.forEach((field, i) => (field.smOffset = offsets[i]));
    return (
      this.#set(type, roundUp(end, align), align, end) ??
      (misfit && `the packed field "${misfit.name}" would cross a word boundary`)
    );
  }

  /** An object starts with a pointer to its methods, and each subtype's fields follow as a record. */
  referent(type: ObjectSpec): ReferentLayout | undefined {
    const lineage = new Set<ObjectSpec>();
    let next: TypeSpec | undefined = type;
    while (next?.kind === "Object" && !lineage.has(next)) {
      lineage.add(next);
      next = next.supertype.kind === "Opaque" ? next.supertype.smConcreteTypeSpec : next.supertype;
    }
    if (next?.kind !== "Root") return undefined;
    let layout: ReferentLayout = { bitsize: this.#word, align: this.#word, offsets: [] };
    for (const { fields } of [...lineage].reverse()) {
      const { offsets, end, align } = this.#fields(fields, layout.bitsize, layout.align);
      layout = { bitsize: roundUp(end, align), align, offsets };
    }
    return layout;
  }

  #fields(
    fields: readonly FieldId[],
    start: number,
    leastAlign: number,
  ): { offsets: number[]; end: number; align: number; misfit: FieldId | undefined } {
    let end = start;
    let align = leastAlign;
    let packed = false;
    let misfit: FieldId | undefined;
    const offsets = fields.map((field) => {
      const type = field.smTypeSpec!;
      if (type.kind !== "Packed") {
        align = Math.max(align, type.smAlign);
        end = roundUp(end, type.smAlign);
      } else if (this.#fits(type, end)) packed = true;
      else {
        misfit ??= field;
        end = roundUp(end, this.#word);
      }
      const offset = end;
      end += Math.max(0, type.smBitsize);
      return offset;
    });
    if (packed) {
      const allFit = (offset: number): boolean =>
        fields.every((field, i) => this.#fits(field.smTypeSpec!, offset + offsets[i]!));
      align = this.#leastAlign(align, allFit) ?? this.#word;
    }
    return { offsets, end, align, misfit };
  }

  /** The least alignment, from `least` up to a word, such that `fits` holds wherever it allows. */
  #leastAlign(least: number, fits: (offset: number) => boolean): number | undefined {
    for (let align = least; align <= this.#word; align *= 2) {
      let offset = 0;
      while (offset < this.#word && fits(offset)) offset += align;
      if (offset >= this.#word) return align;
    }
    return undefined;
  }

  /** Whether a component of `type` at `offset` has its scalars aligned, or if packed, each in one word. */
  #fits(type: TypeSpec, offset: number): boolean {
    const plain = unpack(type);
    const inWord = offset % this.#word;
    if (type.kind === "Packed" && inWord + type.bits <= this.#word) return true;
    if (plain.kind !== "Record" && plain.kind !== "Array") {
      return type.kind === "Packed" ? inWord === 0 : offset % type.smAlign === 0;
    }
    if (offset % plain.smAlign === 0) return true;
    if (plain.kind === "Array") return this.#elementsFit(plain, offset);
    return plain.fields.every((field) => this.#fits(field.smTypeSpec!, offset + field.smOffset!));
  }

  /** Offsets within a word repeat after at most a word's worth of elements. */
  #elementsFit({ element, length = 0n }: ArraySpec, offset: number): boolean {
    for (let i = 0; i < length && i < this.#word; i++) {
      if (!this.#fits(element, offset + i * element.smBitsize)) return false;
    }
    return true;
  }
}

function roundUp(size: number, align: number): number {
  return Math.ceil(size / align) * align;
}

/** The bits that `n` needs, leaving out its sign. */
function bitLength(n: bigint): number {
  const magnitude = n < 0n ? ~n : n;
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}
