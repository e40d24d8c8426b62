import { subjectOf } from "@m3ts/syntax/doc";
import { count } from "../../count.ts";
import { bySignature, commentedMembers, familiesOf } from "../facts.ts";
import type { Badge, Code, DeclarationDoc, MemberDoc, Part, Reference, UnitDoc } from "../model.ts";
import { highlighted, linked, type Mark } from "./code.ts";
import { type Content, h, type Html, separated } from "./Html.ts";
import type { Page } from "./Page.ts";
import { prose } from "./prose.ts";

/** A list of references longer than this is folded away. */
const mostInSight = 16;

/** Declarations that stand together: their signatures, what is known of them, and their comments. */
export function declarations(page: Page, part: Part, unit: UnitDoc): Html {
  // A member's anchor goes where it is described. Its name in the signature then leads there.
  const members = part.declarations.flatMap((declaration) => declaration.members);
  const described = new Set(
    members.filter(({ doc }) => doc.length > 0).map(({ anchor }) => anchor),
  );
  const byName = new Map(
    members
      .filter(({ kind }) => kind !== "parameter")
      .reverse()
      .map((each) => [each.name, each]),
  );
  const doc = part.doc.map((block) => {
    const anchor = byName.get(subjectOf(block) ?? "")?.anchor;
    if (anchor === undefined || described.has(anchor)) return prose(page, [block]);
    described.add(anchor);
    return h`<div class="about" id="${anchor}">${prose(page, [block])}</div>`;
  });

  const signatures = bySignature(part.declarations).map((run) => {
    const [first] = run as [DeclarationDoc];
    const own = new Set(run.map(({ anchor }) => anchor));
    const code = signature(page, first.signature, (anchor, name) => {
      if (own.has(anchor)) return h`<dfn id="${anchor}"><a href="#${anchor}">${name}</a></dfn>`;
      return described.has(anchor)
        ? h`<a class="member" href="#${anchor}">${name}</a>`
        : h`<span id="${anchor}">${name}</span>`;
    });
    const [body] = first.implementations;
    const home = unit.generic?.target ?? unit.id;
    const source = body
      ? page.source(body.unit, "source", body.line)
      : page.source(home, "source", first.line);
    const id = first.kind === "revelation" && h` id="${first.anchor}"`;
    return h`<div class="declaration"${id}>${code}${inferred(page, first)}<div class="tags">${badges(first.badges)}${source}</div></div>\n`;
  });

  const details = [
    facts(page, part, unit),
    part.declarations.map((each) => memberList(page, each)),
  ];
  return h`<section class="part${part.doc.length === 0 && " bare"}">
<div class="signatures">${signatures}</div>
${details}${doc.length > 0 && h`<div class="doc">${doc}</div>`}</section>\n`;
}

/** Badges, as HTML. */
export function badges(all: readonly Badge[]): Html[] {
  return all.map(({ kind, text }) => h`<span class="badge ${kind}">${text}</span>`);
}

/** A list of those `rows` that have something to say, if any has. */
export function definitions(
  className: string,
  rows: readonly (readonly [Content, readonly Content[]])[],
): Html | undefined {
  const filled = rows.filter(([, content]) => content.length > 0);
  if (filled.length === 0) return undefined;
  return h`<dl class="${className}">${filled.map(([term, content]) => h`<dt>${term}</dt><dd>${content}</dd>\n`)}</dl>\n`;
}

function signature(
  page: Page,
  { text, links, defines }: Code,
  define: (anchor: string, name: string) => Html,
): Html {
  const marks = defines.map(({ start, end, target }): Mark => ({
    start,
    end,
    set: (name) => define(target, name),
  }));
  // Only a table of constants is better scrolled than read.
  const isLong = text.startsWith("CONST") && text.split("\n").length > 30;
  return h`<pre${isLong && h` class="long"`}><code>${highlighted(page, text, links, marks)}</code></pre>`;
}

/** What the checker adds to a declaration, written as the declaration would write it. */
function inferred(page: Page, { inferredType: type, value }: DeclarationDoc): Content {
  if (type === undefined && value === undefined) return undefined;
  const parts = [
    type && h`: ${linked(page, type.text, type.links)} `,
    value !== undefined && `= ${value}`,
  ];
  return h`<code class="inferred" title="Worked out by the checker">${parts}</code>`;
}

function facts(page: Page, part: Part, unit: UnitDoc): Html | undefined {
  const families = familiesOf(part, unit.id);
  const names = (all: readonly Reference[]): Content[] =>
    separated(
      all.map((each) => page.reference(each)),
      ", ",
    );
  const folded = (all: readonly unknown[], noun: string, content: Content[]): Content[] =>
    all.length <= mostInSight
      ? content
      : [h`<details><summary>${count(all.length, noun)}</summary>${content}</details>`];

  const rows = part.declarations.flatMap(({ name, revelations, implementations }, i) => {
    const { supertypes, inherited, subtypes } = families[i]!;
    const term = (words: string): Content => [
      words,
      part.declarations.length > 1 && h` <code>${name}</code>`,
    ];
    const of = (words: string): Content =>
      term(part.declarations.length > 1 ? `${words} of` : words);
    const sites = revelations.map((site) => [
      page.site(site),
      site.partial && h` <small>(partly)</small>`,
    ]);
    const bodies = implementations.length > 1 ? implementations.map((site) => page.site(site)) : [];
    const heritage = inherited.map(
      (type) =>
        h`<div>${names([...type.fields, ...type.methods])} <small>from ${page.reference(type)}</small></div>`,
    );
    return [
      [
        of("Supertypes"),
        separated(
          supertypes.map((type) => page.reference(type)),
          h` <small>&lt;:</small> `,
        ),
      ],
      [term(part.declarations.length > 1 ? "Inherited by" : "Inherited"), heritage],
      [of("Subtypes"), folded(subtypes, "type", names(subtypes))],
      [of("Revelations"), folded(sites, "unit", separated(sites, ", "))],
      [of("Bodies"), folded(bodies, "module", separated(bodies, ", "))],
    ] as const;
  });
  return definitions("facts", rows);
}

/** The commented members of `declaration`: methods with their signatures, the rest as a glossary. */
function memberList(page: Page, declaration: DeclarationDoc): Content {
  const runs = commentedMembers(declaration);
  const isMethod = ([member]: readonly MemberDoc[]): boolean => member!.kind === "method";
  const define = (anchor: string, name: string): Html => h`<dfn id="${anchor}">${name}</dfn>`;
  const glossary = runs
    .filter((run) => !isMethod(run))
    .map((run) => {
      const names = run.map(({ anchor, name }) => h`<code>${define(anchor, name)}</code>`);
      return [separated(names, ", "), prose(page, run[0]!.doc)] as const;
    });
  const methods = runs.filter(isMethod).map(([method]) => {
    const tags = method!.badges.length > 0 && h`<div class="tags">${badges(method!.badges)}</div>`;
    return h`<div class="declaration">${signature(page, method!.signature, define)}${tags}</div>
<div class="doc">${prose(page, method!.doc)}</div>\n`;
  });
  return (
    runs.length > 0 &&
    h`<div class="members">${definitions("glossary", glossary)}${methods}</div>\n`
  );
}
