// What scrolling a list of a million rows costs next to one of a hundred.
import { ListVBT, MultiSelector } from "@m3ts/lego";
import { HeadlessScreen } from "@m3ts/screens/node";
import { ManualClock } from "@m3ts/trestle";
import { race, report } from "./lib/measure.ts";

const frames = 200;

interface Subject {
  readonly list: ListVBT;
  readonly screen: HeadlessScreen;
}

/** A list of `count` rows of one length, every third of them selected, scrolled to its middle. */
function subject(count: number): Subject {
  const values = Array.from({ length: count }, (_, n) => `Row ${String(n).padStart(7, "0")}`);
  const list = new ListVBT({ values, selector: new MultiSelector() });
  for (let cell = 0; cell < count; cell += 3) list.select(cell, true);
  const screen = HeadlessScreen.show(list, { width: 400, height: 600, clock: new ManualClock() });
  list.scrollTo(count / 2 - 15);
  return { list, screen };
}

const [long, short] = [subject(1_000_000), subject(100)];

/** Times `step` and its frame. Skia defers its drawing until a pixel is read, so each run reads one. */
async function compare(title: string, step: (on: Subject, frame: number) => void): Promise<void> {
  const run = (on: Subject) => (): string => {
    for (let frame = 0; frame < frames; frame++) {
      step(on, frame);
      on.screen.flush();
    }
    return on.screen.pixel(on.list);
  };
  const times = await race({ long: run(long), short: run(short) }, { rounds: 5, warmUp: 1 });
  report(`${title}, 1,000,000 rows against 100`, {
    ours: times.long / frames,
    peer: times.short / frames,
    target: { atMost: 1.5 },
  });
}

await compare("A turn of the wheel", ({ list, screen }, frame) => {
  screen.wheel(list, { h: 0, v: frame % 20 < 10 ? 53 : -53 });
});

// Each jump is longer than the view in either list, so both repaint it all.
await compare("A jump across the list", ({ list }, frame) => {
  const part = (frame % 2) * 0.5 + ((frame * 7) % 20) / 100;
  list.scrollTo(part * list.count());
});
