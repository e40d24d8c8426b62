import { Rect } from "@m3ts/geometry";
import { RawPixmap, type RGBA, type Source } from "@m3ts/trestle";
import { canvasOf, type ContextFactory, cssColor } from "./context.ts";

/** How many colourings of one pixmap, and how many discs, are kept. */
const perPixmap = 8;
const maxDiscs = 512;

interface Colorings {
  readonly version: number;
  readonly colors: readonly RGBA[] | undefined;
  readonly canvases: Map<string, HTMLCanvasElement>;
}

/** Small canvases that are drawn again and again: coloured pixmaps, and the discs that round corners. */
export class Sprites {
  readonly #create: ContextFactory;
  readonly #pixmaps = new WeakMap<RawPixmap, Colorings>();
  readonly #discs = new Map<string, HTMLCanvasElement>();

  constructor(create: ContextFactory) {
    this.#create = create;
  }

  /** The source in colour: at the size of a tile if it is tiled, and otherwise at its own. */
  pixmap({ raw, rect, tiled, colors }: Source, zero: RGBA, one: RGBA): HTMLCanvasElement {
    let known = this.#pixmaps.get(raw);
    if (known?.version !== raw.version || known.colors !== colors) {
      known = { version: raw.version, colors, canvases: new Map() };
      this.#pixmaps.set(raw, known);
    }
    const size = tiled ? rect : raw.bounds;
    const [width, height] = [Rect.horSize(size), Rect.verSize(size)];
    const key = raw.depth === 1 ? `${width} ${height} ${zero} ${one}` : `${width} ${height}`;
    return remembered(known.canvases, key, perPixmap, () => {
      const canvas = canvasOf(colored(raw, colors ?? [zero, one]), this.#create);
      if (Rect.congruent(size, raw.bounds)) return canvas;
      const tile = this.#create(width, height);
      tile.imageSmoothingEnabled = raw.depth === 32;
      tile.drawImage(canvas, 0, 0, width, height);
      return tile.canvas;
    });
  }

  /** A disc of `radius`, or only its outer `width` if that is not 0. */
  disc(radius: number, width: number, color: RGBA): HTMLCanvasElement {
    return remembered(this.#discs, `${radius} ${width} ${color}`, maxDiscs, () => {
      const context = this.#create(2 * radius, 2 * radius);
      context.fillStyle = cssColor(color);
      context.beginPath();
      for (const r of width > 0 && width < radius ? [radius, radius - width] : [radius]) {
        context.moveTo(radius + r, radius);
        context.arc(radius, radius, r, 0, 2 * Math.PI);
      }
      context.fill("evenodd");
      return context.canvas;
    });
  }
}

function remembered<Value>(
  cache: Map<string, Value>,
  key: string,
  limit: number,
  make: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= limit) cache.clear();
    cache.set(key, (value = make()));
  }
  return value;
}

/** `raw` at depth 32, each of its pixel values looked up in `palette` if it is shallower. */
function colored(raw: RawPixmap, palette: readonly RGBA[]): RawPixmap {
  if (raw.depth === 32) return raw;
  const result = new RawPixmap(32, raw.bounds);
  const view = new DataView(result.pixels.buffer);
  raw.pixels.forEach((pixel, i) => view.setUint32(4 * i, palette[pixel] ?? 0));
  return result;
}
