/**
 * Menus open on a click, or press, drag and let go. While one is open, pointing at its neighbour
 * opens that one. The arrow keys, Enter and Escape do what you would expect.
 * @title Menus
 * @group Controls
 * @height 380
 */
import { AnchorBtnVBT, HVSplit, menuBar, MenuBtnVBT } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { margin, tile } from "../parts.ts";

export default function menus(): VBT {
  const status = tile("Choose something.", "surface");
  const item = (name: string): VBT =>
    new MenuBtnVBT(name, () => status.put(`You chose “${name}”.`));

  const recent = ["Main.m3", "Stack.i3", "m3makefile"].map(item);
  const bar = menuBar([
    new AnchorBtnVBT("File", [
      item("New"),
      item("Open…"),
      new AnchorBtnVBT("Open recent", recent),
      item("Save"),
    ]),
    new AnchorBtnVBT("Edit", ["Cut", "Copy", "Paste"].map(item)),
    new AnchorBtnVBT("Help", [item("About Trestle")]),
  ]);
  return new HVSplit("Ver", [margin(bar, 1.5), status]);
}
