/**
 * Graham's scan, on points that you add, drag and remove through Zeus's feedback events. Edit them
 * before a run or while it is paused. After Clear, Go waits for you to place three.
 * @title Zeus: convex hull
 * @group Applications
 * @height 620
 * @wide
 */
import type { BrowserScreen } from "@m3ts/screens";
import { ZeusPanel } from "@m3ts/zeus";
import { registerHull } from "@m3ts/zeus/sessions";
import { offerRestart } from "../restart.ts";

export default function hull(screen: BrowserScreen): void {
  const panel = new ZeusPanel({ animationTime: 0.5, stateName: "hull" });
  registerHull(panel);
  void panel
    .interact(screen.trestle, { title: "Zeus" })
    .then(() => offerRestart(screen, hull));
}
