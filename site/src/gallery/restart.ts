import type { BrowserScreen } from "@m3ts/screens";
import { ButtonVBT } from "@m3ts/split";
import { column, note, row } from "./parts.ts";

/** Fills the stage of an application that has quit with a button that starts it again. */
export function offerRestart(screen: BrowserScreen, start: (screen: BrowserScreen) => void): void {
  const button = new ButtonVBT("Start again", () => {
    screen.trestle.delete(offer);
    start(screen);
  });
  const offer = column(row(button), note("The panel has quit."));
  screen.install(offer, { at: "fill" });
}
