// What a keystroke costs in 10 MB of text next to 10 kB: with its frame, and in layout alone.
import { Rect } from "@m3ts/geometry";
import { TextEditVBT } from "@m3ts/lego";
import { HeadlessScreen } from "@m3ts/screens/node";
import { MText, View } from "@m3ts/vtext";
import { race, report } from "./lib/measure.ts";

const words =
  "a line is turned at its last blank so that every word stays whole on the screen".split(" ");
const typed = "typing a phrase ";

/** Prose of `length` characters, in which every fiftieth word is followed by `separator`. */
function prose(length: number, separator: string): string {
  let seed = 1;
  const word = (): string => words[(seed = (seed * 48_271) % 2_147_483_647) % words.length]!;
  const page = Array.from({ length: 1000 }, (_, n) => word() + (n % 50 === 49 ? separator : " "));
  return page
    .join("")
    .repeat(length / 2000)
    .slice(0, length);
}

/** Types a phrase into the middle of `text` and erases it, with a frame for each key. */
function editor(text: string, wrap = true): () => unknown {
  const edit = new TextEditVBT({ text, wrap });
  const screen = HeadlessScreen.show(edit, { width: 640, height: 480 });
  edit.tp.acquire();
  edit.tp.seek(text.length / 2);
  edit.tp.vtext.view.setStart(text.length / 2, 10);
  return () => {
    screen.type(typed);
    for (let n = 0; n < typed.length; n++) screen.press("Backspace");
    // Skia defers its drawing until a pixel is read.
    return screen.pixel({ h: 0, v: 0 });
  };
}

function viewOf(text: string): View {
  const metrics = { ascent: 14, descent: 4, advance: (g: string) => 4 + (g.charCodeAt(0) % 7) };
  return new View(new MText(text), { metrics, rect: Rect.fromEdges(0, 640, 0, 480) });
}

/** The same edits with no screen, `times` over. */
function layout(text: string, times: number): () => unknown {
  const [view, middle] = [viewOf(text), text.length / 2];
  const edit = (begin: number, end: number, inserted: string): number => {
    view.mtext.replace(begin, end, inserted);
    view.reveal({ index: begin + inserted.length });
    return view.lines.length;
  };
  view.setStart(middle, 10);
  return () => {
    for (let round = 0; round < times; round++) {
      for (let n = 0; n < typed.length; n++) edit(middle + n, middle + n, typed[n]!);
      for (let n = typed.length; n > 0; n--) edit(middle + n - 1, middle + n, "");
    }
  };
}

async function compare(
  title: string,
  keys: number,
  small: () => unknown,
  large: () => unknown,
): Promise<void> {
  const best = await race({ small, large }, { rounds: 11, warmUp: 3 });
  const [ours, peer] = [(1000 * best.large) / keys, (1000 * best.small) / keys];
  report(`${title}, 10 MB to 10 kB`, { ours, peer, unit: "µs", target: { atMost: 2 } });
}

const keys = 2 * typed.length;
for (const [shape, separator] of [
  ["many paragraphs", "\n"],
  ["one paragraph", " "],
] as const) {
  // The large text has the small one in its middle, so that the same lines are typed into.
  const [small, padding] = [prose(10_000, separator), prose(5_000_000, separator)];
  const large = padding + small + padding;
  await compare(`Keystroke and frame, ${shape}`, keys, editor(small), editor(large));
  await compare(
    `Keystroke and frame, ${shape}, no wrap`,
    keys,
    editor(small, false),
    editor(large, false),
  );
  await compare(`Keystroke, layout alone, ${shape}`, 5 * keys, layout(small, 5), layout(large, 5));
}

const [short, long] = [prose(1_000_000, " "), prose(10_000_000, " ")];
const jumps = await race(
  { short: () => viewOf(short).setStart(Infinity), long: () => viewOf(long).setStart(Infinity) },
  { rounds: 3, warmUp: 1 },
);
report("Opening one paragraph at its end, 10 MB to 1 MB", { ours: jumps.long, peer: jumps.short });
