/**
 * Rows and columns, divided by bars. Drag a bar: its highlight stops where a pane would get too small
 * or too large. Press a second button or Escape to cancel. With the focus, it moves by the arrow keys.
 * @title HVSplit and HVBar
 * @group Layout
 * @height 380
 */
import { HVBar, HVSplit, RigidVBT } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { tile } from "../parts.ts";

export default function panes(): VBT {
  // Sizes are in millimetres.
  const sidebar = new RigidVBT(tile("25 to 60 mm", "selection"), {
    Hor: { lo: 25, pref: 35, hi: 60 },
  });
  const log = new RigidVBT(tile("At least 15 mm", "bg"), {
    Ver: { lo: 15, pref: 30, hi: 80 },
  });
  const main = new HVSplit("Ver", [
    tile("Whatever is left", "bg"),
    new HVBar({ label: "Height of the log" }),
    log,
  ]);
  const bar = new HVBar({ label: "Width of the sidebar" });
  return new HVSplit("Hor", [sidebar, bar, main]);
}
