import { escapeHTML } from "../../escapeHTML.ts";
import type { Package } from "../checkout.ts";
import type { Entry } from "../html.ts";
import { typeset } from "../markdown.ts";
import type { Item, Module } from "./readReference.ts";

/** The API reference of a package. */
export function referenceHTML(pkg: Package, modules: readonly Module[]): string {
  const sections = modules.map(({ specifier, items, sameAs }) => {
    const from = `<p class="from">Imported from <code>${escapeHTML(specifier)}</code></p>`;
    if (sameAs !== undefined) return from + sameAsHTML(sameAs);
    return [from, ...items.map((item) => exportHTML(item))].join("\n");
  });
  return `<h1>${escapeHTML(pkg.name)}</h1>\n<p class="lead">${escapeHTML(pkg.description)}.</p>\n${sections.join("\n")}`;
}

/** The links beside it. */
export function referenceOutline(modules: readonly Module[]): Entry[] {
  return modules.flatMap(({ specifier, items }) =>
    items.map(({ name, id }) => ({ label: name, to: `#${id}`, group: specifier })),
  );
}

function exportHTML(item: Item): string {
  const id = escapeHTML(item.id);
  const heading = `<h2><a href="#${id}">${escapeHTML(item.name)}</a></h2>`;
  const links = item.members.map(
    ({ name, id }) => `<a href="#${escapeHTML(id)}">${escapeHTML(name)}</a>`,
  );
  const index = links.length > 8 ? `<p class="index">${links.join(" ")}</p>` : "";
  return `<section class="export" id="${id}">${heading}\n${partsHTML(item)}${index}${membersHTML(item)}</section>`;
}

function membersHTML({ members }: Item): string {
  const sections = members.map((member) => {
    // A member that is exported under another name, or has no signature, must still show its own.
    const isNamed = member.parts.some((part) => part.signature?.().includes(`<b>${member.name}<`));
    const label = isNamed || member.name === "constructor" ? "" : labelHTML(member);
    return `<div class="member" id="${escapeHTML(member.id)}">${label}${partsHTML(member)}${membersHTML(member)}</div>`;
  });
  return sections.join("\n");
}

function labelHTML({ name }: Item): string {
  return `<h3><code>${escapeHTML(name)}</code></h3>`;
}

function sameAsHTML(id: string): string {
  return `<p>The same as <a href="#${escapeHTML(id)}"><code>${escapeHTML(id)}</code></a>.</p>`;
}

function partsHTML({ parts, sameAs }: Item): string {
  if (sameAs !== undefined) return sameAsHTML(sameAs);
  const html = parts.map(({ signature, doc }) => {
    const code = signature ? `<pre class="signature"><code>${signature()}</code></pre>` : "";
    return code + typeset(doc).html;
  });
  return html.join("");
}
