import { type TypeSpec, unpack } from "@m3ts/sem";

/**
 * Whether no scalar in a `spec` at bit `offset` crosses a word boundary. One that is longer than a
 * word must start at a boundary. If `lazy`, a packed scalar is measured from the byte that it starts in.
 */
export function staysInWords(
  spec: TypeSpec,
  offset: number,
  wordSize: number,
  lazy: boolean,
): boolean {
  // Only the offset within a word matters, so each component is tried at no more than that many.
  const tried = new Map<TypeSpec, Set<number>>();
  const pending: [TypeSpec, number][] = [[spec, offset]];
  for (const [type, at] of pending) {
    const inWord = ((at % wordSize) + wordSize) % wordSize;
    const offsets = tried.get(type) ?? new Set();
    if (offsets.has(inWord)) continue;
    tried.set(type, offsets.add(inWord));

    const plain = unpack(type);
    if (plain.kind === "Record") {
      for (const field of plain.fields) pending.push([field.smTypeSpec!, inWord + field.smOffset!]);
    } else if (plain.kind === "Array") {
      const { element, length = Infinity } = plain;
      for (let i = 0; i < length && i < wordSize; i++)
        pending.push([element, inWord + i * Math.max(element.smBitsize, 0)]);
    } else {
      const start = lazy && type.kind === "Packed" ? inWord % 8 : inWord;
      if (start !== 0 && start + type.smBitsize > wordSize) return false;
    }
  }
  return true;
}
