/**
 * A `ButtonVBT` acts when the mouse comes up, unless you slide off it first. A `QuickBtnVBT` acts
 * as it goes down. Any VBT can be a button's face, and any VBT can be made inert.
 * @title Buttons
 * @group Controls
 * @height 200
 */
import { ButtonVBT, HVSplit, QuickBtnVBT, RigidVBT } from "@m3ts/split";
import { TextureVBT, TextVBT } from "@m3ts/split";
import { PaintOp, type VBT } from "@m3ts/trestle";
import { column, note, row } from "../parts.ts";

export default function buttons(): VBT {
  const status = note("Nothing has been pressed.");
  const say = (text: string) => () => status.put(text);

  const swatch = new TextureVBT({ op: PaintOp.themed("accent") });
  const face = new HVSplit("Hor", [
    new RigidVBT(swatch, { Hor: 4.2 }),
    new TextVBT("Colour", { hmargin: 1.5 }),
  ]);
  const save = new ButtonVBT("Save", say("Saved."));
  save.inert = true;

  return column(
    row(
      new ButtonVBT("Push", say("Pushed and let go.")),
      new QuickBtnVBT("Quick", say("Acted on the way down.")),
      new ButtonVBT(face, say("A button around a row.")),
    ),
    row(
      save,
      new ButtonVBT("Enable or disable Save", () => {
        save.inert = !save.inert;
      }),
    ),
    status,
  );
}
