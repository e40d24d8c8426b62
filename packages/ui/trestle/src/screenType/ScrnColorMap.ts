// Colour maps, which give their colours to pixmaps and pictures of depth 8.
import { Failure } from "../errors.ts";
import { packColor, type RGB, type RGBA, unpackColor } from "../resources/Color.ts";
import { NameTable } from "./NameTable.ts";

export { Failure };

/** A pixel value and its colour. */
export interface Entry {
  /** From 0 to 255. */
  readonly pix: number;
  /** What it shows. */
  readonly rgb: RGB;
}

/** Six levels of each primary, then forty greys. */
function standardColor(pix: number): RGBA {
  if (pix < 216) {
    const [r, g, b] = [Math.floor(pix / 36) / 5, (Math.floor(pix / 6) % 6) / 5, (pix % 6) / 5];
    return packColor({ r, g, b });
  }
  const grey = (pix - 215) / 41;
  return packColor({ r: grey, g: grey, b: grey });
}

/** A table of 256 colours. Writing to it repaints the windows that use it. */
export class T {
  /** Bits per pixel value. */
  readonly depth: number = 8;
  /** True of the standard map. */
  readonly readOnly: boolean;
  /** @internal */
  readonly watchers: Set<() => void> = new Set();
  #colors: readonly RGBA[];

  /** @internal */
  constructor(readOnly: boolean, preLoaded: boolean) {
    this.readOnly = readOnly;
    this.#colors = Array.from({ length: 256 }, (_, pix) => (preLoaded ? standardColor(pix) : 255));
  }

  /** The colour of each pixel value. A write replaces the array. */
  get colors(): readonly RGBA[] {
    return this.#colors;
  }

  /** The pixel value whose colour is nearest to `rgb`. */
  fromRGB(rgb: RGB): number {
    const distances = this.#colors.map((color) => {
      const { r, g, b } = unpackColor(color);
      return Math.hypot(r - rgb.r, g - rgb.g, b - rgb.b);
    });
    return distances.indexOf(Math.min(...distances));
  }

  /** Every entry, in order. */
  read(): Entry[] {
    return this.#colors.map((color, pix) => ({ pix, rgb: unpackColor(color) }));
  }

  /** Changes the colours of `entries`: all of them, or none if one is wrong. */
  write(entries: Iterable<Entry>): void {
    if (this.readOnly) throw new Failure("The standard colour map is read-only.");
    const colors = [...this.#colors];
    for (const { pix, rgb } of entries) {
      if (colors[pix] === undefined) throw new Failure(`A colour map has no entry ${pix}.`);
      colors[pix] = packColor(rgb);
    }
    this.#colors = colors;
    for (const watcher of this.watchers) watcher();
  }
}

/** Makes and finds the colour maps of one screen type. */
export class Oracle extends NameTable<T> {
  readonly #standard = this.bind("standard", new T(true, true));
  readonly #made = new WeakSet([this.#standard]);

  /** The map that every window starts with: a 6×6×6 colour cube, then forty greys. */
  standard(): T {
    return this.#standard;
  }

  /** A writable map, holding the standard colours if `preLoaded`, and otherwise black. */
  create({ name, preLoaded = true }: { name?: string; preLoaded?: boolean } = {}): T {
    const map = this.bind(name, new T(false, preLoaded));
    this.#made.add(map);
    return map;
  }

  /** Whether `map` is one of this screen type's. */
  owns(map: T): boolean {
    return this.#made.has(map);
  }
}
