// What scrolling a list of a million rows costs next to one of a hundred.
import { ListVBT, MultiSelector } from "@m3ts/lego";
import { HeadlessScreen } from "@m3ts/screens/node";
import { ManualClock } from "@m3ts/trestle";
import { race, report, type Target } from "./lib/measure.ts";

const frames = 40;

interface Subject {
  readonly list: ListVBT;
  readonly screen: HeadlessScreen;
  /** Frames so far. It carries on from run to run, so that the long list keeps meeting new rows. */
  frame: number;
  direction: number;
}

/** A list of `count` rows, every third of them selected, with `texts` different texts of one length. */
function subject(count: number, texts: number): Subject {
  const text = (n: number): string => `Row ${String(n % texts).padStart(7, "0")}`;
  const values = Array.from({ length: count }, (_, n) => text(n));
  const list = new ListVBT({ values, selector: new MultiSelector() });
  for (let cell = 0; cell < count; cell += 3) list.select(cell, true);
  const screen = HeadlessScreen.show(list, { width: 400, height: 600, clock: new ManualClock() });
  list.scrollTo(count / 2);
  return { list, screen, frame: 0, direction: -1 };
}

/** Turns the wheel a notch, and turns back at the end of the list. */
function wheel(on: Subject): void {
  while (!on.screen.wheel(on.list, { h: 0, v: 53 * on.direction })) on.direction *= -1;
}

/** Goes further than the view is tall in either list, so that both repaint all of it. */
function jump({ list, frame }: Subject): void {
  list.scrollTo(((frame % 2) * 0.5 + ((frame * 0.00618) % 0.2)) * list.count());
}

const short = subject(100, 100);

/** Times `step` and its frame. Skia defers its drawing until a pixel is read, so each run reads one. */
async function compare(
  title: string,
  long: Subject,
  step: (on: Subject) => void,
  target?: Target,
): Promise<void> {
  const run = (on: Subject) => (): string => {
    for (let i = 0; i < frames; i++, on.frame++) {
      step(on);
      on.screen.flush();
    }
    return on.screen.pixel(on.list);
  };
  const times = await race({ long: run(long), short: run(short) });
  report(`${title}, 1,000,000 rows against 100`, {
    ours: times.long / frames,
    peer: times.short / frames,
    target,
  });
}

const long = subject(1_000_000, Infinity);
await compare("A turn of the wheel", long, wheel, { atMost: 1.5 });
await compare("A jump", long, jump, { atMost: 1.5 });
// The canvas remembers the layout of about as many texts as the short list has. This leaves that out.
await compare("A jump, with the same 100 texts", subject(1_000_000, 100), jump);
