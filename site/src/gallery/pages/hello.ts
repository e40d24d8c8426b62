/**
 * The smallest interface: a label and a button. In a page of your own, `mount(hello(), element)`
 * from `@m3ts/screens` puts it on the screen. Try Tab and the space bar too.
 * @title Hello
 * @group Start
 * @height 240
 */
import { ButtonVBT, HVSplit, TextVBT } from "@m3ts/split";
import { Font, Leaf, type VBT } from "@m3ts/trestle";
import { column } from "../parts.ts";

export default function hello(): VBT {
  const font = Font.from({ size: 20, weight: "bold" });
  const label = new TextVBT("Hello, Trestle", { font });

  let clicks = 0;
  const button = new ButtonVBT("Count", () => {
    clicks++;
    label.put(`${clicks} ${clicks === 1 ? "click" : "clicks"}`);
  });

  // An empty leaf takes up the slack on each side.
  const centred = [new Leaf(), button, new Leaf()];
  return column(label, new HVSplit("Hor", centred));
}
