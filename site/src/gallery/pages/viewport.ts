/**
 * A `ViewportVBT` shows part of a child that is too large for it. It scrolls by its bars, the wheel
 * and the keys, and follows the focus as you Tab through these buttons.
 * @title Viewport
 * @group Layout
 */
import { FlexVBT, ShadowedVBT, SwitchVBT, ViewportVBT } from "@m3ts/lego";
import { HVSplit } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { column, margin, note } from "../parts.ts";

export default function viewport(): VBT {
  const status = note("A multiplication table.");
  const upTo20 = Array.from({ length: 20 }, (_, i) => i + 1);
  const cell = (a: number, b: number): VBT => {
    const button = new SwitchVBT(`${a * b}`, () =>
      status.put(`${a} × ${b} = ${a * b}`),
    );
    return margin(new FlexVBT(button, FlexVBT.rigid(15, 8)), 0.6);
  };
  const table = new HVSplit(
    "Ver",
    upTo20.map(
      (a) =>
        new HVSplit(
          "Hor",
          upTo20.map((b) => cell(a, b)),
        ),
    ),
  );
  return column(
    new ShadowedVBT(new ViewportVBT(margin(table, 1))),
    FlexVBT.fromAxis(status, "Ver", { stretch: 0 }),
  );
}
