/**
 * A `ListVBT` paints only the rows in view, so a million scroll as lightly as a hundred. Drag past
 * an end to scroll, hold Shift to add a row, or type a number to go there. The list on the right has
 * a painter of its own.
 * @title Lists
 * @group Controls
 * @height 380
 */
import { Rect } from "@m3ts/geometry";
import { ColorName, FlexVBT, ListVBT, MultiSelector } from "@m3ts/lego";
import { ShadowedVBT, SplitterVBT, TextPainter } from "@m3ts/lego";
import { PaintOp, type VBT } from "@m3ts/trestle";
import { column, note } from "../parts.ts";

/** A colour's name, with a sample of it at the right. */
class SwatchPainter extends TextPainter {
  override paint(
    v: VBT,
    r: Rect.T,
    name: string | undefined,
    selected: boolean,
    bad: Rect.T,
  ): void {
    super.paint(v, r, name, selected, bad);
    const { r: red, g, b } = ColorName.toRGB(name ?? "white")!;
    const end = { ...r, west: r.east - v.dip(44) };
    const swatch = Rect.inset(end, v.dip(4));
    v.paintRounded(swatch, v.dip(3), PaintOp.fromRGB(red, g, b));
    v.paintRounded(swatch, v.dip(3), PaintOp.themed("shadow"), 1);
  }
}

export default function list(): VBT {
  const status = note("Nothing is selected.");
  const numbers = new ListVBT<number>({
    label: "Numbers",
    values: Array.from({ length: 1_000_000 }, (_, n) => n + 1),
    selector: new MultiSelector(),
    onSelect: () => status.put(`${numbers.getAllSelected().length} selected.`),
  });
  const colors: ListVBT = new ListVBT({
    label: "Colours",
    values: ColorName.nameList(),
    painter: new SwatchPainter(),
    onActivate: (cell) => status.put(`Chose ${colors.getText(cell)}.`),
  });
  colors.selectOnly(3);
  return column(
    new SplitterVBT(
      "Hor",
      [numbers, colors].map((v) => new ShadowedVBT(v)),
    ),
    FlexVBT.fromAxis(status, "Ver", { stretch: 0 }),
  );
}
