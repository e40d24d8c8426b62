import { type Axis, Rect, Region } from "@m3ts/geometry";
import { type Accessible, PaintOp, SizeRange, Split, type VBT } from "@m3ts/trestle";
import { edges, fit, satisfy, sum } from "./tracks.ts";

/** A width that the markup asks for: CSS pixels, or a fraction of what there is. */
export interface Width {
  readonly pixels: number | undefined;
  readonly fraction: number | undefined;
}

/** A cell at its place in the grid. */
export interface Cell {
  readonly vbt: VBT;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  readonly width: Width;
  /** From 0, at the top of its rows, to 1, at the bottom. */
  readonly valign: number;
  readonly isHeader: boolean;
}

/** How a table sits in the page. */
export interface TableOptions {
  readonly width: Width;
  /** From 0, at the left, to 1, at the right. */
  readonly align: number;
  readonly rules: "None" | "Rows" | "All";
}

/** A grid whose columns are as wide as their text needs, and wrap it only when they must. */
export class Table extends Split {
  readonly #cells: readonly Cell[];
  readonly #options: TableOptions;
  readonly #count: Record<Axis.T, number> = { Hor: 0, Ver: 0 };
  /** The part of the grid that each cell has. */
  #slots: readonly Rect.T[] = [];
  #bounds = Rect.empty;

  constructor(cells: readonly Cell[], options: TableOptions) {
    super();
    this.#cells = cells;
    this.#options = options;
    for (const { row, rows, column, columns } of cells) {
      this.#count.Hor = Math.max(this.#count.Hor, column + columns);
      this.#count.Ver = Math.max(this.#count.Ver, row + rows);
    }
    this.addInitialChildren(cells.map(({ vbt }) => vbt));
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    if (axis === "Ver")
      return SizeRange.fixed(sum(this.#rows(this.#columns(n || this.getShape("Hor").pref))));
    const { lo, pref } = this.#limits(0);
    return SizeRange.stretchy(
      Math.max(sum(lo), this.dip(this.#options.width.pixels ?? 0) || sum(pref)),
      sum(lo),
    );
  }

  override repaint(region: Region.T): void {
    const { rules } = this.#options;
    const [damaged, hair, ink] = [
      Region.boundingBox(region),
      this.dip(1),
      PaintOp.themed("border"),
    ];
    if (rules !== "None") {
      this.#slots.forEach((slot, i) => {
        if (!Rect.overlap(slot, damaged)) return;
        if (this.#cells[i]!.isHeader) this.paintTint(slot, PaintOp.themed("surface"));
        this.paintTint({ ...slot, north: slot.south - hair }, ink);
        if (rules === "All") this.paintTint({ ...slot, west: slot.east - hair }, ink);
      });
    }
    if (rules === "All") this.paintRounded(this.#bounds, 0, ink, hair);
    super.repaint(region);
  }

  override describe(): Accessible {
    return { role: "group" };
  }

  protected override layout(): void {
    const room = Rect.horSize(this.domain);
    const columns = this.#columns(room);
    const indent = Math.floor(Math.max(0, room - sum(columns)) * this.#options.align);
    const hs = edges(columns, this.domain.west + indent);
    const vs = edges(this.#rows(columns), this.domain.north);
    const before = this.#slots;
    this.#bounds = Rect.fromEdges(hs[0]!, hs.at(-1)!, vs[0]!, vs.at(-1)!);
    this.#slots = this.#cells.map((cell) => {
      const { vbt, row, column } = cell;
      const slot = Rect.fromEdges(
        hs[column]!,
        hs[column + cell.columns]!,
        vs[row]!,
        vs[row + cell.rows]!,
      );
      const height = vbt.getShape("Ver", Rect.horSize(slot)).pref;
      const north = slot.north + Math.floor((Rect.verSize(slot) - height) * cell.valign);
      this.reshapeChild(vbt, Rect.fromEdges(slot.west, slot.east, north, north + height));
      return slot;
    });
    if (before.some((slot, i) => !Rect.equal(slot, this.#slots[i]!))) this.forceRepaint();
  }

  /** The least and the preferred width of each column, when fractions are of `room`. */
  #limits(room: number): { lo: number[]; pref: number[] } {
    const meeting = (least: number[], size: (cell: Cell) => number): number[] =>
      satisfy(
        least,
        this.#cells.map((cell) => ({ first: cell.column, count: cell.columns, size: size(cell) })),
      );
    const lo = meeting(zeros(this.#count.Hor), ({ vbt }) => vbt.getShape("Hor").lo);
    const pref = meeting(lo, ({ vbt, width }) => {
      const asked = this.dip(width.pixels ?? 0) || Math.floor(room * (width.fraction ?? 0));
      return asked || vbt.getShape("Hor").pref;
    });
    return { lo, pref };
  }

  #columns(room: number): number[] {
    const { pixels, fraction } = this.#options.width;
    const asked = Math.min(room, this.dip(pixels ?? 0) || Math.floor(room * (fraction ?? 0)));
    const { lo, pref } = this.#limits(asked || room);
    return fit(lo, pref, asked || Math.min(room, sum(pref)));
  }

  #rows(columns: readonly number[]): number[] {
    const hs = edges(columns, 0);
    const demands = this.#cells.map(({ vbt, row, rows, column, columns: span }) => {
      const size = vbt.getShape("Ver", hs[column + span]! - hs[column]!).pref;
      return { first: row, count: rows, size };
    });
    return satisfy(zeros(this.#count.Ver), demands);
  }
}

function zeros(length: number): number[] {
  return Array.from({ length }, () => 0);
}
