// Handles on pixmaps that are painted pixel for pixel, and the oracle that makes them.
import { Rect } from "@m3ts/geometry";
import type * as Pixmap from "../resources/Pixmap.ts";
import type { RawPixmap } from "../resources/RawPixmap.ts";
import { NameTable } from "./NameTable.ts";

/** A pixmap that is never scaled. It serves wherever a `Pixmap.T` does. */
export interface T extends Pixmap.T {
  /** A copy of the part that lies in `rect`. */
  localize(rect?: Rect.T): RawPixmap;
  /** Takes the pixmap's name away. The handle stays valid. */
  unload(): void;
}

/** Makes and finds the pixmaps of one screen type. */
export class Oracle extends NameTable<T> {
  /** A new handle on a copy of `raw`. It takes `name` from any pixmap that had it. */
  load(raw: RawPixmap, name?: string): T {
    const kept = raw.sub(Rect.full);
    const handle: T = {
      raw: kept,
      dpi: undefined,
      localize: (rect = Rect.full) => kept.sub(rect),
      unload: () => this.unbind(name, handle),
    };
    return this.bind(name, handle);
  }
}
