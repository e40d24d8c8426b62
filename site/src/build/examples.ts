import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Example, isSourceName } from "../playground/Program.ts";
import { checkout, read } from "./checkout.ts";

/** An example is the Modula-3 files of some folders. Those of the first come first, after `Main.m3`. */
function example(
  name: string,
  title: string,
  folders: readonly string[],
  { args = "", stdin = "" } = {},
): Example {
  const files = folders
    .flatMap((folder) =>
      readdirSync(join(checkout, folder))
        .filter(isSourceName)
        .sort()
        .map((name) => ({ name, text: read(`${folder}/${name}`) })),
    )
    .sort((a, b) => Number(b.name === "Main.m3") - Number(a.name === "Main.m3"));
  return { name, title, program: { files, args, stdin } };
}

const own = (name: string): string => `site/examples/${name}`;
const shared = (name: string): string => `examples/modula3/${name}/src`;

/** The playground's examples. A first visit opens the first. Links name them, so a name is for good. */
export function readExamples(): Example[] {
  return [
    example("hello", "Hello, world", [shared("hello")]),
    example("factorial", "64-bit factorials", [own("factorial")]),
    example("mandelbrot", "Records and reals", [own("mandelbrot")]),
    example("words", "Counting words of input", [shared("words")], {
      stdin: "A module exports an interface.\nAn interface hides a module.\n",
    }),
    example("calc", "Objects and exceptions", [shared("calc"), shared("rational")], {
      args: '"1/2 + 1/3" "(2/3) ^ -10" "1 / (2 - 2)"',
    }),
    example("sieve", "Threads and generics", [shared("sieve"), shared("channel"), own("sieve")], {
      args: "200",
    }),
    example("range", "A checked runtime error", [own("range")]),
  ];
}
