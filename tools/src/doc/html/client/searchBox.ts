import { type Entry, type IndexedPage, Search } from "./search.ts";

declare global {
  /** Set by `search-index.js`. A script loads from `file:`, where `fetch` does not. */
  var m3SearchIndex: readonly IndexedPage[] | undefined;
}

const shown = 40;

/** Makes `input` search the site whose root is `root`, and list what it finds in `results`. */
export function attachSearchBox(input: HTMLInputElement, results: HTMLElement, root: URL): void {
  let search: Promise<Search> | undefined;
  let selected = 0;
  let updates = 0;

  const load = (): Promise<Search> =>
    (search ??= new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL("search-index.js", root).href;
      script.onload = () => resolve(new Search(globalThis.m3SearchIndex ?? []));
      script.onerror = () => reject(new Error("The search index could not be loaded."));
      document.head.append(script);
    }));

  const options = (): HTMLAnchorElement[] => [...results.querySelectorAll("a")];

  function select(index: number): void {
    const all = options();
    selected = (index + all.length) % (all.length || 1);
    all.forEach((option, i) => option.setAttribute("aria-selected", String(i === selected)));
    all[selected]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", all[selected]?.id ?? "");
  }

  function show(...content: HTMLElement[]): void {
    results.replaceChildren(...content);
    results.hidden = content.length === 0;
    input.setAttribute("aria-expanded", String(!results.hidden));
    select(0);
  }

  async function update(): Promise<void> {
    try {
      const turn = ++updates;
      const index = await load();
      // Of the keys that were typed while the index loaded, only the last needs an answer.
      if (turn !== updates) return;
      const query = input.value.trim();
      const found = index.find(query, shown).map((entry, i) => option(entry, i, root));
      if (found.length > 0 || query === "") show(...found);
      else show(element("p", "empty", `Nothing matches “${query}”.`));
    } catch (error) {
      search = undefined;
      show(element("p", "empty", (error as Error).message));
    }
  }

  input.addEventListener("focus", () => void update());
  input.addEventListener("input", () => void update());
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter") void load().then(() => options()[selected]?.click());
    else if (event.key === "Escape") dismiss();
    else return;
    event.preventDefault();
  });

  function dismiss(): void {
    show();
    input.blur();
  }

  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      const inResults = results.contains(target as Node);
      if (inResults && type === "click") dismiss();
      else if (!inResults && target !== input) show();
    });
  }
  document.addEventListener("keydown", (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const opens = ctrlKey || metaKey ? key === "k" : !altKey && (key === "/" || key === "s");
    if (!opens || event.target === input) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

function option(entry: Entry, index: number, root: URL): HTMLElement {
  const link = element("a", "result", "");
  link.id = `search-result-${index}`;
  link.href = new URL(entry.url, root).href;
  link.tabIndex = -1;
  link.setAttribute("role", "option");
  link.append(
    element("code", "title", entry.title),
    element("span", "where", `${entry.kind} · ${entry.page.package}`),
    element("span", "summary", entry.summary),
  );
  return link;
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  textContent: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { className, textContent });
}
