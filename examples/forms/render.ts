// Draws forms as PNG files, and reports those that are ill-formed.
//
//   pnpm exec tsx examples/forms/render.ts PATH [--out DIR] [--lib DIR]... [--dark]
//
// PATH is a .fv file or a folder to search. Resources are looked for beside each form, and then in
// each --lib. Every page, subwindow and menu is painted once, though only the first view is saved.
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Rsrc } from "@m3ts/formsvbt";
import { buildPath, fromFile } from "@m3ts/formsvbt/node";
import { ZChildVBT } from "@m3ts/lego";
import { HeadlessScreen } from "@m3ts/screens/node";
import { AnchorBtnVBT, TSplit } from "@m3ts/split";
import { Theme, type VBT } from "@m3ts/trestle";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: "string" },
    lib: { type: "string", multiple: true },
    dark: { type: "boolean" },
  },
});
const start = resolve(positionals[0] ?? ".");
const [root, names] = statSync(start).isDirectory()
  ? [
      start,
      readdirSync(start, { recursive: true, encoding: "utf8" }).filter((name) =>
        name.endsWith(".fv"),
      ),
    ]
  : [dirname(start), [start]];

/** Brings everything in `v` onto the screen in turn. */
function tour(v: VBT, screen: HeadlessScreen): void {
  if (v instanceof ZChildVBT) ZChildVBT.around(v)?.pop();
  if (v instanceof AnchorBtnVBT && !v.isInert()) {
    screen.flush();
    v.open();
    tour(v.menu, screen);
    screen.flush();
    v.close();
  }
  for (const ch of v.isSplit() ? [...v.children] : []) {
    if (v instanceof TSplit) v.setCurrent(ch);
    tour(ch, screen);
    if (v instanceof TSplit || ch instanceof ZChildVBT) screen.flush();
  }
}

/** Draws the form in `file`, and returns the files that it inserted. */
function render(file: string): string[] {
  const used: string[] = [];
  const note: Rsrc.Source = (name) => void used.push(resolve(dirname(file), name));
  const form = fromFile(file, {
    file: relative(root, file),
    path: buildPath(note, dirname(file), ...(flags.lib ?? [])),
  });
  const errors: unknown[] = [];
  const theme = flags.dark ? Theme.dark : Theme.light;
  const screen = HeadlessScreen.show(form, { theme, onError: (error) => errors.push(error) });
  const width = Math.max(240, Math.min(1200, form.getShape("Hor").pref));
  screen.resize(width, Math.max(80, Math.min(900, form.getShape("Ver", width).pref)));
  if (flags.out !== undefined) {
    const png = join(flags.out, relative(root, file).replace(/\.fv$/, ".png"));
    mkdirSync(dirname(png), { recursive: true });
    writeFileSync(png, screen.toPNG());
  }
  tour(form, screen);
  screen.flush();
  screen.close();
  if (errors.length > 0) throw errors[0];
  return used;
}

const inserted = new Set<string>();
const failures = new Map<string, string>();
for (const file of names.map((name) => resolve(root, name)).sort()) {
  try {
    for (const part of render(file)) inserted.add(part);
  } catch (error) {
    failures.set(file, error instanceof Error ? error.message : String(error));
  }
}
const faulty = [...failures].filter(([file]) => !inserted.has(file));
for (const [file, message] of faulty) {
  const name = relative(root, file);
  console.error(message.startsWith(name) ? message : `${name}: ${message}`);
}
console.log(
  `${names.length - failures.size} drawn alone, ${failures.size - faulty.length} drawn as part of ` +
    `a form that inserts them, ${faulty.length} failed`,
);
process.exitCode = faulty.length > 0 ? 1 : 0;
