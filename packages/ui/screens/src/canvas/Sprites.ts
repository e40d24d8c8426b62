import { Rect } from "@m3ts/geometry";
import { RawPixmap, type RGBA, type Source } from "@m3ts/trestle";
import { canvasOf, type Context, type ContextFactory, cssColor } from "./context.ts";

/** How many colourings of one pixmap, and how many discs, are kept. */
const perPixmap = 8;
const maxDiscs = 512;

/** Stretching in advance makes every repaint a plain copy, and so exact. It stops at this many pixels. */
const maxStretched = 2 ** 22;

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

  /** The source in colour and at its size on the screen; at its own size if that would be huge. */
  pixmap({ raw, rect, tiled, colors }: Source, zero: RGBA, one: RGBA): HTMLCanvasElement {
    let known = this.#pixmaps.get(raw);
    if (known?.version !== raw.version || known.colors !== colors) {
      known = { version: raw.version, colors, canvases: new Map() };
      this.#pixmaps.set(raw, known);
    }
    const size =
      tiled || Rect.horSize(rect) * Rect.verSize(rect) <= maxStretched ? rect : raw.bounds;
    const [width, height] = [Rect.horSize(size), Rect.verSize(size)];
    const key = raw.depth === 1 ? `${width} ${height} ${zero} ${one}` : `${width} ${height}`;
    return remembered(known.canvases, key, perPixmap, () => {
      const canvas = canvasOf(colored(raw, colors ?? [zero, one]), this.#create);
      if (Rect.congruent(size, raw.bounds)) return canvas;
      const tile = this.#create(width, height);
      stretch(tile, canvas, Rect.fromSize(width, height), raw.depth);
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

/** Draws `image` over `rect`. Photographs are smoothed; shallower pixmaps keep hard edges where they can. */
export function stretch(
  context: Context,
  image: HTMLCanvasElement,
  rect: Rect.T,
  depth: number,
): void {
  const [width, height] = [Rect.horSize(rect), Rect.verSize(rect)];
  const scale = Math.min(width / image.width, height / image.height);
  context.imageSmoothingEnabled = scale !== 1 && (depth === 32 || scale < 2);
  context.imageSmoothingQuality = scale < 1 ? "medium" : "low";
  context.drawImage(image, rect.west, rect.north, width, height);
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
