// Handles on the cursor shapes of one screen type, and the oracle that makes them.
import { Point, Rect } from "@m3ts/geometry";
import { Failure } from "../errors.ts";
import { packColor } from "../resources/Color.ts";
import type * as Cursor from "../resources/Cursor.ts";
import { RawPixmap } from "../resources/RawPixmap.ts";
import { NameTable } from "./NameTable.ts";

export { Failure };

/** A cursor as a pair of bitmaps, three colours and a hotspot. */
export type Raw = Cursor.Raw;

/** What a device shows: one of the platform's cursors by its CSS name, or an image of depth 32. */
export type Shape = string | { readonly image: RawPixmap; readonly hotspot: Point.T };

/** A cursor shape that is valid for the screen type that owns it. */
export interface T {
  /** Tells the owner's cursors apart. */
  readonly id: number;
  /** What the device shows. */
  readonly shape: Shape;
  /** A copy of the bitmaps. Throws `Failure` for a platform cursor, whose pixels are hidden. */
  localize(): Raw;
  /** Takes the cursor's name away. The handle stays valid. */
  unload(): void;
}

/** The cursor of a VBT that leaves the choice to its ancestors. */
export const dontCare: T = platformCursor(0, "default", () => {});

const cssNames = `default none pointer text vertical-text wait progress help crosshair cell move
  grab grabbing not-allowed copy alias zoom-in zoom-out col-resize row-resize ew-resize ns-resize
  nesw-resize nwse-resize`.split(/\s+/);

const xNames = {
  XC_left_ptr: "default",
  XC_arrow: "default",
  XC_top_left_arrow: "default",
  XC_hand1: "pointer",
  XC_hand2: "pointer",
  XC_xterm: "text",
  XC_watch: "wait",
  XC_question_arrow: "help",
  XC_crosshair: "crosshair",
  XC_fleur: "move",
  XC_sb_h_double_arrow: "col-resize",
  XC_sb_v_double_arrow: "row-resize",
  XC_bottom_right_corner: "nwse-resize",
};

/** Makes and finds the cursors of one screen type. */
export class Oracle extends NameTable<T> {
  /** The widest image; wider ones are cropped. */
  readonly width: number = 64;
  /** The tallest image; taller ones are cropped. */
  readonly height: number = 64;
  readonly #platform = new Map<string, T>();
  readonly #anonymous = new WeakMap<Raw, T>();
  #lastId = 0;

  /** Makes an oracle that knows the platform's cursors by their CSS and X names. */
  constructor() {
    super();
    const aliases = [...cssNames.map((name) => [name, name] as const), ...Object.entries(xNames)];
    for (const [name, shape] of aliases) {
      const handle: T = platformCursor(++this.#lastId, shape, () => this.unbind(name, handle));
      this.#platform.set(name, this.bind(name, handle));
    }
  }

  /** A new handle on a copy of `raw`. It takes `name` from any cursor that had it. */
  load(raw: Raw, name?: string): T {
    const { plane1, plane2 } = raw;
    if (plane1.depth !== 1 || plane2.depth !== 1 || !Rect.equal(plane1.bounds, plane2.bounds)) {
      throw new Failure("A cursor's planes must be bitmaps with the same bounds.");
    }
    const kept = crop(raw, Rect.fromCorner(Rect.northWest(plane1.bounds), this.width, this.height));
    const handle: T = {
      id: ++this.#lastId,
      shape: render(kept),
      localize: () => crop(kept, Rect.full),
      unload: () => this.unbind(name, handle),
    };
    return this.bind(name, handle);
  }

  /** The handle for `cursor`: one of the predefined ones, or any other. */
  builtIn(cursor: Cursor.T): T {
    if ("names" in cursor) {
      const found = cursor.names.map((name) => this.lookup(name) ?? this.#platform.get(name));
      return found.find((handle) => handle !== undefined) ?? dontCare;
    }
    const handle = this.#anonymous.get(cursor.raw) ?? this.load(cursor.raw);
    this.#anonymous.set(cursor.raw, handle);
    return handle;
  }
}

function platformCursor(id: number, shape: string, unload: () => void): T {
  const localize = (): never => {
    throw new Failure(`The platform does not reveal the pixels of its "${shape}" cursor.`);
  };
  return { id, shape, localize, unload };
}

function crop(raw: Raw, rect: Rect.T): Raw {
  return { ...raw, plane1: raw.plane1.sub(rect), plane2: raw.plane2.sub(rect) };
}

/** Colours the planes, padding the image where that is needed to reach the hotspot. */
function render({ plane1, plane2, hotspot, color1, color2, color3 }: Raw): Shape {
  const { bounds } = plane1;
  const reach = Rect.project(
    Rect.inset(Rect.isEmpty(bounds) ? Rect.fromSize(1, 1) : bounds, -32),
    hotspot,
  );
  const padded = Rect.join(bounds, Rect.fromCorner(reach, 1, 1));
  const origin = Rect.northWest(padded);
  const image = new RawPixmap(32, Rect.sub(padded, origin));
  const colors = [0, packColor(color1), packColor(color2), packColor(color3)];
  for (let v = bounds.north; v < bounds.south; v++) {
    for (let h = bounds.west; h < bounds.east; h++) {
      const pt = { h, v };
      image.set(Point.sub(pt, origin), colors[2 * plane1.get(pt) + plane2.get(pt)]!);
    }
  }
  return { image, hotspot: Point.sub(reach, origin) };
}
