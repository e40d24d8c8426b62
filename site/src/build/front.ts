import { modula3HTML } from "../modula3Colors.ts";
import { type Package, read } from "./checkout.ts";
import { cards, entrance, page, prose } from "./html.ts";

const path = "index.html";

const commands = {
  "m3 run": "compiles a program to JavaScript and runs it, threads and all",
  "m3 check": "reports errors, with the line and a caret",
  "m3 doc": "typesets interfaces as a manual",
  "m3 lsp": "gives your editor completion, navigation and renaming",
};

/** The site's front page. */
export function frontPage(packages: readonly Package[]): [string, string] {
  const group = "On this site";
  const sections = [
    ["Playground", "playground", "Write, check and run Modula-3 in this browser."],
    ["Gallery", "gallery", "The Trestle window system and its widgets, live on a canvas."],
    ["Packages", "packages", `A guide and an API reference for each of the ${packages.length}.`],
    ["Library", "docs", "The Modula-3 standard library, as `m3 doc` typesets it."],
    ["Manual", "manual", "The command, the compiler, their limits and their speed."],
  ] as const;
  const entries = sections.map(([label, folder, summary]) => ({
    label,
    to: entrance(folder),
    group,
    summary,
  }));
  const rows = Object.entries(commands).map(
    ([command, does]) => `<div><dt><code>${command}</code></dt><dd>${prose(does)}</dd></div>`,
  );
  const sample = modula3HTML(read("site/examples/factorial/Main.m3"));
  const body = `<main class="front">
<section class="hero">
<div>
<h1>Modula-3, wherever JavaScript runs</h1>
<p class="lead">The Modula-3 library tree as small TypeScript packages, and one command that documents, checks and runs real Modula-3 with nothing installed but Node.</p>
<p class="actions"><a class="button primary" href="playground/index.html#example=factorial">Open the playground</a> <a class="button" href="packages/index.html">See the packages</a></p>
<dl>${rows.join("\n")}</dl>
</div>
<figure class="source"><figcaption>Main.m3</figcaption><pre tabindex="0"><code>${sample}</code></pre></figure>
</section>
${cards(path, entries)}
</main>`;
  return page({ path, title: "Modula-3 in TypeScript", body });
}
