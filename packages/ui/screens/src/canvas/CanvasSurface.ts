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
import { Sprites, stretch } from "./Sprites.ts";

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
    const [context, bounds] = [this.#context, Region.boundingBox(dest)];
    const [{ canvas }, from] = [context, xywh(Rect.sub(bounds, delta))];
    // Drawing a canvas on itself copies all of it, which is the quicker way only if most of it moves.
    if (Rect.horSize(bounds) * Rect.verSize(bounds) > 0.75 * canvas.width * canvas.height)
      return this.#clipped(dest, () => context.drawImage(canvas, ...from, ...xywh(bounds)));
    const pixels = context.getImageData(...from);
    for (const rect of Region.toRects(Region.sub(dest, Rect.northWest(bounds)))) {
      context.putImageData(pixels, bounds.west, bounds.north, ...xywh(rect));
    }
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
    const ink = Rect.add(boundsOf(figure), offset);
    this.#clippedEvenly(clip, ink, () => drawPath(context, figure, offset, style));
  }

  #drawPixmap(source: Source, zero: RGBA, one: RGBA, offset: Point.T, clip: Region.T): void {
    const sprite = this.#sprites.pixmap(source, zero, one);
    const rect = Rect.add(source.rect, offset);
    this.#clipped(clip, () => stretch(this.#context, sprite, rect, source.raw.depth));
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

  /**
   * Clips the drawing of a path that lies within `ink`, so that its smooth edge does not depend on
   * the clip. Otherwise a partial repaint would differ from a full one: a canvas cuts a path at the
   * clip's bounding box, and rounds differently when the clip is a plain rectangle. So two opposite
   * corners of the path's frame are always pinned into the clip, and a third is notched out of it.
   * Those pixels are blank, and need no care, unless the path runs off the screen.
   */
  #clippedEvenly(clip: Region.T, ink: Rect.T, draw: () => void): void {
    const context = this.#context;
    const frame = Rect.meet(
      Rect.inset(ink, -1),
      Rect.fromSize(context.canvas.width, context.canvas.height),
    );
    const corner = (h: number, v: number): Rect.T => Rect.fromPoint({ h, v });
    const pins = [corner(frame.west, frame.north), corner(frame.east - 1, frame.south - 1)];
    const notch = Region.fromRect(corner(frame.east - 1, frame.north));
    const wanted = Region.meetRect(ink, clip);
    for (const part of [Region.difference(wanted, notch), Region.meet(wanted, notch)]) {
      if (Region.isEmpty(part)) continue;
      const spared = pins
        .filter((pin) => Rect.overlap(pin, ink) && !Region.overlapRect(pin, part))
        .map((pin) => ({ pin, pixel: context.getImageData(...xywh(pin)) }));
      this.#clipped(Region.join(part, Region.fromRects(pins)), draw);
      for (const { pin, pixel } of spared) context.putImageData(pixel, pin.west, pin.north);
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
