/**
 * A border of any thickness, colour and texture around one child. A transparent border is a margin.
 * @title BorderedVBT
 * @group Layout
 */
import { BorderedVBT, ButtonVBT } from "@m3ts/split";
import { PaintOp, Pixmap, RawPixmap, type VBT } from "@m3ts/trestle";
import { column, row, tile } from "../parts.ts";

const stripes = Pixmap.fromBitmap(
  RawPixmap.fromRows([
    "###...",
    ".###..",
    "..###.",
    "...###",
    "#...##",
    "##...#",
  ]),
);

export default function bordered(): VBT {
  const accent = PaintOp.themed("accent");
  const op = PaintOp.pair(PaintOp.bg, accent);
  const child = tile("The child", "surface");
  const border = new BorderedVBT(child, { size: 2, op });

  const grow = (by: number) => () =>
    border.setSize(Math.max(0, Math.min(20, border.get().size + by)));

  return column(
    border,
    row(
      new ButtonVBT("Thinner", grow(-1)),
      new ButtonVBT("Thicker", grow(1)),
      new ButtonVBT("Solid", () => border.setColor(op)),
      new ButtonVBT("Striped", () => border.setColor(op, stripes)),
    ),
  );
}
