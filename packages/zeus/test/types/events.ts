// Compiled by ../types.test.ts. Each marked line must be refused, and every other accepted.
import { Algorithm, type SessionName, View, ZeusPanel } from "@m3ts/zeus";

interface Events {
  swap: [i: number, j: number];
}
interface Feedback {
  pick: [name: string];
}

const alg = new Algorithm<Events, Feedback>(async (self) => {
  await self.raise("swap", 1, 2);
  // @ts-expect-error: no such event
  await self.raise("swop", 1, 2);
  // @ts-expect-error: an argument of the wrong type
  await self.raise("swap", 1, "2");
  // @ts-expect-error: an argument too few
  self.update("swap", 1);
});
alg.on("pick", (name) => void name.trim());
// @ts-expect-error: an output event is not feedback
alg.on("swap", () => {});

const view = new View<Events, Feedback>().on("swap", (i, j) => i.toFixed(j));
// @ts-expect-error: no such event
view.on("swop", () => {});
// @ts-expect-error: a handler for other arguments
view.on("swap", (i: string) => i);
// @ts-expect-error: an argument of the wrong type
view.feedback("pick", 1);

const session: SessionName<Events, Feedback> = "Sorting";
const panel = new ZeusPanel();
panel.registerAlg(() => alg, "Mine", session);
panel.registerView(() => view, "Mine", session);
// @ts-expect-error: a view of other events
panel.registerView(() => new View<{ swap: [name: string] }, Feedback>(), "Alien", session);
// @ts-expect-error: an algorithm of other events
panel.registerAlg(() => new Algorithm<{ visit: [] }, Feedback>(), "Alien", session);
