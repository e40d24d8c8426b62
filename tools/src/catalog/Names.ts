/** Hands out names, none of them twice. */
export class Names {
  /** For each name given out or reserved, the last number tried after it. */
  readonly #taken = new Map<string, number>();
  readonly #ignoreCase: boolean;

  /** With `ignoreCase`, names that some file systems confuse count as the same. */
  constructor(
    reserved: readonly string[] = [],
    { ignoreCase = false }: { ignoreCase?: boolean } = {},
  ) {
    this.#ignoreCase = ignoreCase;
    for (const name of reserved) this.claim(name);
  }

  /** Whether `name` is taken. */
  has(name: string): boolean {
    return this.#taken.has(this.#key(name));
  }

  /** `stem` and `suffix`, with a number between them if that name is taken. */
  claim(stem: string, suffix = ""): string {
    const first = this.#key(stem + suffix);
    let name = stem + suffix;
    while (this.has(name)) {
      const number = this.#taken.get(first)! + 1;
      this.#taken.set(first, number);
      name = `${stem}-${number}${suffix}`;
    }
    this.#taken.set(this.#key(name), 1);
    return name;
  }

  #key(name: string): string {
    return this.#ignoreCase ? name.toLowerCase() : name;
  }
}

/** `text` as a part of a file name or URL, on any system. */
export function slug(text: string): string {
  const safe = text
    .normalize("NFC")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .replace(/^-|-$/g, "");
  const short = Array.from(safe).slice(0, 56).join("");
  // Windows keeps these names for devices, whatever their extension.
  return /^(?:con|prn|aux|nul|com\d|lpt\d|)$/i.test(short) ? `${short}_` : short;
}

/** Alphabetical order, the same on every machine. */
export function compare(a: string, b: string): number {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x === y ? Number(a > b) - Number(a < b) : x < y ? -1 : 1;
}
