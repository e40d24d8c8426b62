/**
 * A `SourceVBT` is dragged to a `TargetVBT`. By keyboard, Enter picks it up, the arrows choose a
 * target, and Enter drops it.
 * @title Drag and drop
 * @group Controls
 * @height 240
 */
import { ShadowedVBT, SourceVBT, TargetVBT } from "@m3ts/lego";
import { HVSplit, TextVBT } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { column, margin, row } from "../parts.ts";

export default function dragging(): VBT {
  const labels = new Map<VBT, TextVBT>();
  const baskets = ["Left", "Middle", "Right"].map((name) => {
    const label = new TextVBT(name);
    const target = new TargetVBT(new ShadowedVBT(label));
    labels.set(target, label);
    return margin(target, 1);
  });
  const fruit = ["Apple", "Pear", "Plum"].map(
    (name) => new SourceVBT(name, (on) => labels.get(on)?.put(name)),
  );
  return column(row(...fruit), new HVSplit("Hor", baskets));
}
