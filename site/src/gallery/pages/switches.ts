/**
 * A switch leaves its look to a `FeedbackVBT`. A `BooleanVBT` makes any switch a toggle, and a
 * `ChoiceVBT` one of a group. Hold down the trill to repeat it; the guarded button takes two clicks.
 * @title Switches
 * @group Controls
 * @height 200
 */
import { BooleanVBT, ChoiceGroup, ChoiceVBT } from "@m3ts/lego";
import { BorderedFeedbackVBT, MarginFeedbackVBT } from "@m3ts/lego";
import { GuardedBtnVBT, SwitchVBT, TrillSwitchVBT } from "@m3ts/lego";
import { TextVBT } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import { column, note, row } from "../parts.ts";

export default function switches(): VBT {
  const status = note("Try Tab, the space bar and the arrows too.");
  const toggle = (name: string, button: SwitchVBT | string = name) =>
    new BooleanVBT(button, (on) => {
      status.put(`${name} is ${on ? "on" : "off"}.`);
    });

  const wrap = toggle("Wrap lines");
  wrap.put(true);
  const ticked = new MarginFeedbackVBT("Show rulers", "Check");
  const rulers = toggle("Show rulers", new SwitchVBT(ticked));
  rulers.put(true);
  const framed = new TextVBT("Framed", { hmargin: 2.5, vmargin: 1 });

  const group = new ChoiceGroup();
  const sizes = ["Small", "Medium", "Large"].map(
    (size) => new ChoiceVBT(size, group, () => status.put(`${size}.`)),
  );
  sizes[1]?.put();

  let count = 0;
  const erase = new SwitchVBT("Erase disk", () => status.put("Erased."));
  return column(
    row(wrap, toggle("Autosave"), rulers),
    row(...sizes),
    row(
      toggle("Bold", new SwitchVBT("Bold")),
      toggle("Framed", new SwitchVBT(new BorderedFeedbackVBT(framed))),
      new TrillSwitchVBT("Trill", () => status.put(`${++count}`)),
      new GuardedBtnVBT(erase),
    ),
    status,
  );
}
