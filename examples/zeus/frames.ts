// Runs a ready-made session with no display, and writes what the panel shows as numbered PNG files.
//
//   tsx examples/zeus/frames.ts FOLDER [SESSION [ALGORITHM [FRAMES_PER_STEP]]]
//   tsx examples/zeus/frames.ts out Sorting Quicksort 6
//   tsx examples/zeus/frames.ts out Hull
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HeadlessScreen } from "@m3ts/screens/node";
import { MemoryStore, ZeusPanel } from "@m3ts/zeus";
import { registerHull, registerSorting } from "@m3ts/zeus/sessions";

const [folder, session = "Sorting", algorithm, perStep = "1"] = process.argv.slice(2);
if (folder === undefined || !(Number(perStep) > 0)) {
  console.error("usage: frames.ts FOLDER [SESSION [ALGORITHM [FRAMES_PER_STEP]]]");
  process.exit(2);
}

// The headless clock ticks every 16 ms, so a step takes a whole number of ticks.
const stepTime = 16 * Math.ceil(Number(perStep));
const screen = new HeadlessScreen({ width: 1100, height: 620 });
const panel = new ZeusPanel({ animationTime: stepTime / 1000, store: new MemoryStore() });
registerSorting(panel);
registerHull(panel);
const closed = panel.interact(screen.trestle, { title: "Zeus" });
try {
  await panel.selectSession(session);
  if (algorithm !== undefined) await panel.selectAlg(algorithm);
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}

let count = 0;
const shoot = (): void =>
  writeFileSync(join(folder, `${String(count++).padStart(4, "0")}.png`), screen.toPNG());

mkdirSync(folder, { recursive: true });
shoot();
panel.go();
await screen.advance(0);
while (panel.state === "Running") {
  shoot();
  await screen.advance(stepTime / Number(perStep));
}
shoot();
console.log(`${panel.state} after ${panel.steps} steps. ${count} frames are in ${folder}.`);
panel.quit();
await closed;
