// Number formatting against the engine's own. The values are all different, so that V8's cache of
// number strings helps neither side, and each result is read, so that none stays an unjoined rope.

import { Fmt, FmtBuf } from "@m3ts/fmtlex";
import { race, report } from "./lib/measure.ts";

const count = 50_000;
const effort = { rounds: 30, warmUp: 3 };
const sample = (draw: () => number): Float64Array => Float64Array.from({ length: count }, draw);
const signed = (x: number): number => (Math.random() < 0.5 ? -x : x);
const spread = (low: number, high: number) => (): number =>
  signed(10 ** (low + (high - low) * Math.random()));

function each(values: Float64Array, format: (x: number) => string): number {
  let sum = 0;
  for (const x of values) sum += format(x).charCodeAt(0);
  return sum;
}

const buffer = new Uint8Array(64);
const fixed = {
  "1e-3 to 1e9": sample(spread(-3, 9)),
  "decimal ties": sample(() => (10 * Math.floor(1e6 * Math.random()) + 5) / 1000),
  "1e9 to 1e15": sample(spread(9, 15)),
  "1e15 to 1e21": sample(spread(15, 21)),
};
for (const [name, values] of Object.entries(fixed)) {
  for (const prec of name === "decimal ties" ? [2] : [0, 2, 6]) {
    const options = { style: "Fix", prec } as const;
    const times = await race(
      {
        ours: () => {
          let sum = 0;
          for (const x of values) sum += FmtBuf.longReal(buffer, x, options);
          return sum;
        },
        peer: () => each(values, (x) => x.toFixed(prec)),
      },
      effort,
    );
    report(`FmtBuf Fix ${prec} vs toFixed, ${name}`, { ...times, target: { atMost: 1.25 } });
  }
}

const shortest = {
  "1e-5 to 1e6": sample(spread(-5, 6)),
  "1e6 to 1e21": sample(spread(6, 21)),
  "1e-300 to 1e300": sample(spread(-300, 300)),
  prices: sample(() => Math.floor(1e7 * Math.random()) / 100),
  "integers to 1e9": sample(() => Math.floor(1e9 * Math.random())),
};
for (const [name, values] of Object.entries(shortest)) {
  const times = await race(
    {
      ours: () => each(values, (x) => Fmt.longReal(x)),
      peer: () => each(values, (x) => String(x)),
    },
    effort,
  );
  report(`Fmt.longReal vs String, ${name}`, { ...times, target: { atMost: 1.5 } });
}
