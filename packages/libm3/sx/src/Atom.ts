/** The one representative of a name. It is the symbol that `Symbol.for` gives, so `===` compares two. */
export type T = symbol;

/** The atom whose name is `text`. */
export function fromText(text: string): T {
  return Symbol.for(text);
}

/** The name of `atom`. */
export function toText(atom: T): string {
  const text = Symbol.keyFor(atom);
  if (text === undefined) throw new TypeError(`${String(atom)} is a symbol, but not an atom`);
  return text;
}
