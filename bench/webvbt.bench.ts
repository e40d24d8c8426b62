// A page ten times as long must lay out in at most twelve times the time, whatever it is made of.
// Each run builds the VBTs of a parsed page, lays them out 800 pixels wide and paints the first line.
// The short page is timed ten times over, so that neither side gains by the fixed cost of a run.
import { HeadlessScreen } from "@m3ts/screens/node";
import { HTML, HTMLVBT } from "@m3ts/webvbt";
import { race, report } from "./lib/measure.ts";

const vocabulary = "a the thread module interface of reveals opaque type and its procedure".split(
  " ",
);

function words(seed: number, count: number): string {
  return Array.from(
    { length: count },
    (_, i) => vocabulary[(seed * 7 + i * i) % vocabulary.length],
  ).join(" ");
}

function repeat(count: number, part: (i: number) => string): string {
  return Array.from({ length: count }, (_, i) => part(i)).join("");
}

const sentence = (i: number): string =>
  `${words(i, 12)} <b>${words(i, 2)}</b> <a href="#s${i}">${words(i, 3)}</a>. `;
const row = (i: number): string => `<tr><td>${i}<td>${words(i, 3)}<td>${words(i, 20)}`;

const pages: Record<string, (scale: number) => string> = {
  manual: (scale) =>
    repeat(
      20 * scale,
      (
        i,
      ) => `<h2 id=s${i}>${words(i, 4)}</h2><p>${repeat(5, sentence)}<ul>${repeat(3, (j) => `<li>${sentence(j)}`)}</ul>
        <pre>${repeat(6, (j) => `${words(j, 6)}\n`)}</pre><table border>${repeat(3, row)}</table>`,
    ),
  "one paragraph": (scale) => repeat(300 * scale, sentence),
  "one listing": (scale) => `<pre>${repeat(1500 * scale, (i) => `${words(i, 8)}\n`)}</pre>`,
  "one table": (scale) => `<table border>${repeat(150 * scale, row)}</table>`,
  "one list": (scale) => `<ol>${repeat(200 * scale, (i) => `<li>${sentence(i)}`)}</ol>`,
};

const screen = new HeadlessScreen({ width: 800, height: 50 });

function layOut(html: HTML.T): void {
  const vbt = new HTMLVBT(html);
  screen.install(vbt, { at: "fill" });
  screen.trestle.delete(vbt);
}

for (const [name, page] of Object.entries(pages)) {
  const text = page(10);
  const [short, long] = [HTML.fromText(page(1)), HTML.fromText(text)];
  const times = await race(
    { short: () => Array.from({ length: 10 }, () => layOut(short)), long: () => layOut(long) },
    { rounds: 5, warmUp: 1 },
  );
  const title = `${name}, ${Math.round(text.length / 1000)} kB against a tenth of it`;
  report(title, { ours: times.long, peer: times.short / 10, target: { atMost: 12 } });
}
screen.close();
