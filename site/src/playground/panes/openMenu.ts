import { element } from "../dom.ts";
import type { Draft } from "../Drafts.ts";
import type { Example } from "../Program.ts";

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** Fills `menu`. The value of an example is its `name`, and that of a draft its `key`. */
export function drawOpenMenu(
  menu: HTMLSelectElement,
  examples: readonly Example[],
  drafts: readonly Draft[],
): void {
  const group = (label: string, options: HTMLOptionElement[]): HTMLElement[] =>
    options.length === 0 ? [] : [element("optgroup", { label }, ...options)];
  menu.replaceChildren(
    element("option", { value: "", hidden: true }, drafts.length ? "Examples, drafts" : "Examples"),
    ...group(
      "Examples",
      examples.map(({ title, name }) => new Option(title, name)),
    ),
    ...group(
      "Your drafts",
      drafts.map((draft) => new Option(describe(draft), draft.key)),
    ),
  );
  menu.value = "";
}

function describe({ saved, program: { files } }: Draft): string {
  const more = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return `${files[0]!.name}${more}, ${when.format(saved)}`;
}
