import { Point, Rect, Region } from "@m3ts/geometry";
import {
  type Figure,
  type PaintCommand,
  RawPixmap,
  type RGBA,
  type ScrnPaintOp,
  type Source,
  type Surface,
} from "@m3ts/trestle";
import type { CanvasTypesetter } from "./CanvasTypesetter.ts";
import { type Context, type ContextFactory, cssColor } from "./context.ts";
import { boundsOf, drawPath, piecesOf } from "./figures.ts";
import { Sprites } from "./Sprites.ts";

/**
 * A canvas smooths a path a little differently when a clip cuts it, which would make a partial
 * repaint differ from a full one. A path of at most this many pixels is drawn whole instead, and
 * what lay outside the clip is put back.
 */
const exactArea = 256 * 256;

const white: RGBA = 0xffffffff;

/** The painter that both screens share: paint commands, carried out on a 2D canvas. */
export class CanvasSurface implements Surface {
  readonly #context: Context;
  readonly #create: ContextFactory;
  readonly #typesetter: CanvasTypesetter;
  readonly #sprites: Sprites;

  constructor(context: Context, create: ContextFactory, typesetter: CanvasTypesetter) {
    this.#context = context;
    this.#create = create;
    this.#typesetter = typesetter;
    this.#sprites = new Sprites(create);
  }

  paint(command: PaintCommand, offset: Point.T, clip: Region.T): void {
    const { figure, op, source } = command;
    if (source !== undefined && source.raw.depth > 1)
      return this.#draw(figure, source, 0, 0, offset, clip);
    const [zero, one] = [source ? colorOf(op.zero) : 0, colorOf(op.one)];
    if (zero !== 0 || one !== 0) this.#draw(figure, source, zero, one, offset, clip);
    if (source && typeof op.zero === "object") this.#swap(command, op.zero, 0, offset, clip);
    if (typeof op.one === "object") this.#swap(command, op.one, 1, offset, clip);
  }

  scroll(dest: Region.T, delta: Point.T): void {
    const bounds = Region.boundingBox(dest);
    const pixels = this.#context.getImageData(...xywh(Rect.sub(bounds, delta)));
    this.#putBack(pixels, bounds, dest);
  }

  capture(rect: Rect.T): RawPixmap {
    return new RawPixmap(
      32,
      rect,
      Rect.isEmpty(rect) ? undefined : this.#context.getImageData(...xywh(rect)).data,
    );
  }

  #draw(
    figure: Figure,
    source: Source | undefined,
    zero: RGBA,
    one: RGBA,
    offset: Point.T,
    clip: Region.T,
  ): void {
    const context = this.#context;
    if (source && !source.tiled) return this.#drawPixmap(source, zero, one, offset, clip);
    const style = source ? this.#pattern(source, zero, one, offset) : cssColor(one);
    if (figure.kind === "Plane") return this.#fill(clip, style);
    if (figure.kind === "Rounded") return this.#drawRounded(figure, one, offset, clip);
    if (figure.kind === "Text") {
      return this.#clipped(clip, () => {
        context.fillStyle = style;
        this.#typesetter.draw(context, figure.font, figure.text, Point.add(figure.pt, offset));
      });
    }
    const { width, height } = context.canvas;
    const bounds = Rect.meet(Rect.add(boundsOf(figure), offset), Rect.fromSize(width, height));
    if (!Region.overlapRect(bounds, clip)) return;
    const draw = (): void => drawPath(context, figure, offset, style);
    const outside = Region.difference(Region.fromRect(bounds), clip);
    if (Region.isEmpty(outside)) return draw();
    if (Rect.horSize(bounds) * Rect.verSize(bounds) > exactArea) return this.#clipped(clip, draw);
    const before = context.getImageData(...xywh(bounds));
    draw();
    this.#putBack(before, bounds, outside);
  }

  #drawPixmap(source: Source, zero: RGBA, one: RGBA, offset: Point.T, clip: Region.T): void {
    const { raw, rect } = source;
    const sprite = this.#sprites.pixmap(source, zero, one);
    const scale = Math.min(Rect.horSize(rect) / sprite.width, Rect.verSize(rect) / sprite.height);
    // Photographs are always smoothed. Bitmaps and indexed pixmaps keep hard edges where they can.
    const hard = raw.depth < 32 && (scale === 1 || scale >= 2);
    this.#clipped(clip, () => {
      this.#context.imageSmoothingEnabled = !hard;
      this.#context.imageSmoothingQuality = scale < 1 ? "medium" : "low";
      this.#context.drawImage(sprite, ...xywh(Rect.add(rect, offset)));
    });
  }

  #drawRounded(
    figure: Extract<Figure, { kind: "Rounded" }>,
    color: RGBA,
    offset: Point.T,
    clip: Region.T,
  ): void {
    const { radius, width } = figure;
    const { corners, solid } = piecesOf(figure, offset);
    this.#fill(Region.meet(solid, clip), cssColor(color));
    corners.forEach((corner, i) => {
      const quadrant = { h: (i % 2) * radius, v: (i >> 1) * radius };
      for (const part of Region.toRects(Region.meetRect(corner, clip))) {
        const from = Rect.add(part, Point.sub(quadrant, Rect.northWest(corner)));
        this.#context.drawImage(
          this.#sprites.disc(radius, width, color),
          ...xywh(from),
          ...xywh(part),
        );
      }
    });
  }

  /** Exchanges two colours wherever the figure covers at least half of a pixel whose source is `bit`. */
  #swap(
    { figure, source }: PaintCommand,
    [p, q]: readonly [RGBA, RGBA],
    bit: 0 | 1,
    offset: Point.T,
    clip: Region.T,
  ): void {
    const bounds = Region.boundingBox(clip);
    const [x, y, width, height] = xywh(bounds);
    const corner = Rect.northWest(bounds);
    const stencil = new CanvasSurface(this.#create(width, height), this.#create, this.#typesetter);
    stencil.#draw(
      figure,
      source,
      bit ? 0 : white,
      bit ? white : 0,
      Point.sub(offset, corner),
      Region.sub(clip, corner),
    );
    const mask = stencil.#context.getImageData(0, 0, width, height).data;
    const image = this.#context.getImageData(x, y, width, height);
    const view = new DataView(image.data.buffer, image.data.byteOffset);
    const flip = (p ^ q) & ~0xff;
    for (let i = 0; i < mask.length; i += 4) {
      if (mask[i + 3]! >= 128) view.setInt32(i, view.getInt32(i) ^ flip);
    }
    this.#context.putImageData(image, x, y);
  }

  #pattern(source: Source, zero: RGBA, one: RGBA, offset: Point.T): CanvasPattern {
    const tile = this.#sprites.pixmap(source, zero, one);
    const pattern = this.#context.createPattern(tile, "repeat")!;
    const { h, v } = Point.add(Rect.northWest(source.rect), offset);
    pattern.setTransform({ a: 1, b: 0, c: 0, d: 1, e: h % tile.width, f: v % tile.height });
    return pattern;
  }

  #fill(region: Region.T, style: string | CanvasPattern): void {
    this.#context.fillStyle = style;
    for (const rect of Region.toRects(region)) this.#context.fillRect(...xywh(rect));
  }

  #clipped(clip: Region.T, draw: () => void): void {
    const context = this.#context;
    context.save();
    try {
      context.beginPath();
      for (const rect of Region.toRects(clip)) context.rect(...xywh(rect));
      context.clip();
      draw();
    } finally {
      context.restore();
    }
  }

  /** Copies the part `region` of `pixels`, which lie over `bounds`, to the canvas. */
  #putBack(pixels: ImageData, bounds: Rect.T, region: Region.T): void {
    for (const rect of Region.toRects(region)) {
      this.#context.putImageData(
        pixels,
        bounds.west,
        bounds.north,
        ...xywh(Rect.sub(rect, Rect.northWest(bounds))),
      );
    }
  }
}

function xywh({
  west,
  east,
  north,
  south,
}: Rect.T): [x: number, y: number, width: number, height: number] {
  return [west, north, east - west, south - north];
}

/** The colour that `ink` lays down; 0 if it lays down none. */
function colorOf(ink: ScrnPaintOp.Ink): RGBA {
  return typeof ink === "number" && (ink & 0xff) !== 0 ? ink : 0;
}
