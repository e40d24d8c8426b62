import type { Axis } from "@m3ts/geometry";
import { MultiFilter, ReactivityVBT, SplitterVBT } from "@m3ts/lego";
import { HVSplit, TextVBT } from "@m3ts/split";
import { type Accessible, Filter, Font, PaintOp, SizeRange, type VBT } from "@m3ts/trestle";
import { CodeView } from "../CodeView.ts";
import type { Seat } from "../engine/Seat.ts";

const muted = PaintOp.makeColorQuad(PaintOp.transparent, PaintOp.themed("muted"));
const heading = Font.from({ weight: "bold", size: 8.5 });

/** At most this many views are stacked in one column. */
const columnHeight = 3;

/** The open views, tiled: pictures in columns, then code, with bars to drag between them. */
export class Stage extends Filter {
  #tiles: readonly Tile[] = [];

  constructor() {
    super(arrange([]));
  }

  show(seats: readonly Seat[]): void {
    const old = this.#tiles;
    if (seats.length !== old.length || seats.some((seat, i) => seat !== old[i]!.seat)) {
      for (const tile of old) MultiFilter.replace(tile.veil, undefined);
      this.#tiles = seats.map((seat) => new Tile(seat));
      this.replaceChild(arrange(this.#tiles));
    }
    for (const { seat, veil } of this.#tiles) veil.set(seat.inStep ? "Active" : "Dormant");
  }
}

/** A view under its name. It gives way when room is short. */
class Tile extends Filter {
  readonly seat: Seat;
  readonly veil: ReactivityVBT;

  constructor(seat: Seat) {
    const veil = new ReactivityVBT(seat.view);
    const style = { font: heading, bgFg: muted, halign: 0, hmargin: 3.2, vmargin: 1.6 };
    super(new HVSplit("Ver", [new Caption(seat.name, style), veil], { adjustable: false }));
    this.seat = seat;
    this.veil = veil;
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    const { pref, hi } = super.shape(axis, n);
    // Code is as wide as its lines, which leaves the rest to the pictures.
    const snug = axis === "Hor" && this.seat.view instanceof CodeView;
    return { lo: 0, pref, hi: snug ? pref + this.dip(1000) + 1 : hi };
  }

  /** A view that cannot paint fails in every frame, so only its first failure counts. */
  override childFailed(error: unknown, _v: VBT, method: string): boolean {
    // Reporting changes the layout, which must wait until this painting is over.
    queueMicrotask(() => this.seat.inStep && this.seat.fail(method, error));
    return true;
  }

  override describe(): Accessible {
    return { role: "region", name: this.seat.name };
  }
}

class Caption extends TextVBT {
  override shape(axis: Axis.T, n: number): SizeRange.T {
    return axis === "Hor" ? SizeRange.flexible : SizeRange.fixed(super.shape(axis, n).pref);
  }

  override describe(): undefined {
    return undefined;
  }
}

function arrange(tiles: readonly Tile[]): VBT {
  if (tiles.length === 0) return new TextVBT("No view is open.", { bgFg: muted });
  const isCode = ({ seat }: Tile): boolean => seat.view instanceof CodeView;
  const columns = [tiles.filter((tile) => !isCode(tile)), tiles.filter(isCode)].flatMap(inColumns);
  return new SplitterVBT(
    "Hor",
    columns.map((column) => new SplitterVBT("Ver", column)),
  );
}

function inColumns(tiles: readonly Tile[]): Tile[][] {
  const count = Math.ceil(tiles.length / columnHeight);
  const edge = (column: number): number => Math.ceil((column * tiles.length) / count);
  return Array.from({ length: count }, (_, column) => tiles.slice(edge(column), edge(column + 1)));
}
