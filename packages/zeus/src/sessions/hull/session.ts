import type { SessionName } from "../../events.ts";
import type { ZeusPanel } from "../../ZeusPanel.ts";
import { GrahamScan } from "./GrahamScan.ts";
import type { HullEvents, HullFeedback } from "./plane.ts";
import { PlaneView } from "./PlaneView.ts";
import { StackView } from "./StackView.ts";

const session: SessionName<HullEvents, HullFeedback> = "Hull";

/** Gives `panel` the session `"Hull"`: Graham's scan for the convex hull of points that the viewer edits. */
export function registerHull(panel: ZeusPanel): void {
  panel.setSessTitle(session, "Convex hull");
  panel.registerAlg(() => new GrahamScan(panel), "Graham scan", session);
  panel.registerView(() => new PlaneView(), "Plane", session, { alertable: true });
  panel.registerView(() => new StackView(), "Stack", session, { alertable: true });
}
