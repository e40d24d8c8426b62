// The geometry of figures, in the terms that a canvas draws.
import { type Path, type Point, Rect, Region } from "@m3ts/geometry";
import type { Figure } from "@m3ts/trestle";
import type { Context } from "./context.ts";

type Outlined = Extract<Figure, { path: Path }>;
type Rounded = Extract<Figure, { kind: "Rounded" }>;

/** The canvas's default, which bounds how far a mitre sticks out. */
const miterLimit = 10;

/** A rectangle that holds every pixel of `figure`. */
export function boundsOf(figure: Outlined): Rect.T {
  let [west, east, north, south] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { points } of figure.path) {
    for (const { h, v } of points) {
      [west, east] = [Math.min(west, h), Math.max(east, h)];
      [north, south] = [Math.min(north, v), Math.max(south, v)];
    }
  }
  const pen =
    figure.kind === "Fill" ? 0 : figure.width * (figure.join === "Miter" ? miterLimit / 2 : 1);
  const reach = pen + 1;
  return Rect.fromEdges(
    Math.floor(west - reach),
    Math.ceil(east + reach),
    Math.floor(north - reach),
    Math.ceil(south + reach),
  );
}

/** Fills or strokes `figure`, moved by `offset`, in the context's fill style. */
export function drawPath(
  context: Context,
  figure: Outlined,
  offset: Point.T,
  style: string | CanvasPattern,
): void {
  // A line of odd width covers whole pixels only if it runs through their centres.
  const nudge = figure.kind === "Stroke" && figure.width % 2 === 1 ? 0.5 : 0;
  const xy = ({ h, v }: Point.T): [number, number] => [h + offset.h + nudge, v + offset.v + nudge];
  context.beginPath();
  figure.path.map({
    move: (at) => context.moveTo(...xy(at)),
    line: (_from, to) => context.lineTo(...xy(to)),
    curve: (_from, c1, c2, to) => context.bezierCurveTo(...xy(c1), ...xy(c2), ...xy(to)),
    close: () => context.closePath(),
  });
  if (figure.kind === "Fill") {
    context.fillStyle = style;
    context.fill(figure.wind === "Odd" ? "evenodd" : "nonzero");
  } else {
    context.strokeStyle = style;
    context.lineWidth = figure.width;
    context.lineCap = ({ Round: "round", Butt: "butt", Square: "square" } as const)[figure.end];
    context.lineJoin = ({ Round: "round", Bevel: "bevel", Miter: "miter" } as const)[figure.join];
    context.stroke();
  }
}

/** A rounded rectangle as its four corner squares, north-west first by rows, and its solid rest. */
export function piecesOf(
  { rect, radius, width }: Rounded,
  offset: Point.T,
): { corners: Rect.T[]; solid: Region.T } {
  const outer = Rect.add(rect, offset);
  const corners = [outer.north, outer.south - radius].flatMap((v) =>
    [outer.west, outer.east - radius].map((h) => Rect.fromCorner({ h, v }, radius, radius)),
  );
  const hole = width > 0 ? Rect.inset(outer, width) : Rect.empty;
  const solid = Region.difference(Region.fromRect(outer), Region.fromRects([hole, ...corners]));
  return { corners, solid };
}
