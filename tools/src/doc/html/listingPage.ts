import { isInterface } from "../../catalog/Header.ts";
import { kindNames, type Placed } from "../Atlas.ts";
import { highlighted } from "./code.ts";
import { h, separated } from "./Html.ts";
import type { Page } from "./Page.ts";

/** The source of a unit. Only the `linked` lines get anchors, which keeps long listings light. */
export function listingPage(page: Page, placed: Placed, linked: ReadonlySet<number>): string {
  const { unit, package: pkg } = placed;
  const text = page.web.sources.get(unit.id)!.replace(/\r\n?/g, "\n").trimEnd();
  const numbers = text.split("\n").map((_, i) => {
    const line = i + 1;
    return linked.has(line) ? h`<span id="L${line}">${line}</span>\n` : `${line}\n`;
  });
  const documented = isInterface(unit) ? [{ name: unit.name, target: unit.id }] : unit.exports;
  const names = separated(
    documented.map((name) => page.reference(name)),
    ", ",
  );
  const relation = isInterface(unit) ? "documented as" : "exports";
  const file = unit.path.slice(unit.path.lastIndexOf("/") + 1);
  return page.render({
    title: `${file} – ${pkg.name}`,
    package: pkg,
    wide: true,
    main: h`<p class="eyebrow">Source of ${kindNames[unit.kind]}</p>
<h1>${file}</h1>
<p class="byline">${unit.path}${names.length > 0 && h` · ${relation} ${names}`}</p>
<div class="listing"><pre class="numbers" aria-hidden="true">${numbers}</pre><pre><code>${highlighted(page, text)}</code></pre></div>`,
  });
}
