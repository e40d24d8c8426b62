/** A declaration in the search index: its name, what it is, its summary, and its anchor if that differs. */
export type IndexedName = readonly [name: string, kind: string, summary: string, anchor?: string];

/** A page in the search index. */
export interface IndexedPage {
  readonly url: string;
  readonly package: string;
  readonly name: string;
  readonly kind: string;
  readonly summary: string;
  /** Further words that should find it. */
  readonly terms: string;
  /** How many units import it. */
  readonly uses: number;
  readonly names: readonly IndexedName[];
}

/** Something that a query can find. */
export interface Entry {
  readonly page: IndexedPage;
  /** The name with its interface, such as `Rd.GetChar`. */
  readonly title: string;
  readonly kind: string;
  readonly summary: string;
  readonly url: string;
}

interface Candidate {
  readonly page: IndexedPage;
  readonly name: IndexedName | undefined;
  readonly title: string;
  /** The title, in lower case. */
  readonly key: string;
  /** Where the last part of the title starts. */
  readonly last: number;
  /** The summary and index terms, in lower case, after a space. */
  readonly words: string;
}

/**
 * Finds names by any part of them, and then by the words of their summaries. It scans the whole
 * index for each query: that needs no set-up, and ranks a partly typed name as programmers expect.
 */
export class Search {
  readonly #candidates: Candidate[] = [];

  constructor(pages: readonly IndexedPage[]) {
    for (const page of pages) {
      this.#add(page, undefined, page.name, `${page.summary} ${page.terms}`);
      for (const name of page.names) this.#add(page, name, `${page.name}.${name[0]}`, name[2]);
    }
  }

  /** The best `limit` entries that match every word of `query`, best first. */
  find(query: string, limit: number): Entry[] {
    const terms = query.toLowerCase().split(/\s+/).filter(Boolean);
    if (terms.length === 0) return [];
    const best: { candidate: Candidate; score: number }[] = [];
    for (const candidate of this.#candidates) {
      let score = 1;
      for (let i = 0; i < terms.length && score > 0; i++) {
        const match = scoreOf(candidate, terms[i]!);
        score = match === 0 ? 0 : score + match;
      }
      if (score === 0) continue;
      score += prominence(candidate, query.trim());
      if (best.length === limit && score <= best.at(-1)!.score) continue;
      const place = best.findIndex((other) => other.score < score);
      best.splice(place < 0 ? best.length : place, 0, { candidate, score });
      if (best.length > limit) best.pop();
    }
    return best.map(({ candidate }) => entryOf(candidate));
  }

  #add(page: IndexedPage, name: IndexedName | undefined, title: string, words: string): void {
    const last = title.lastIndexOf(".") + 1;
    const key = title.toLowerCase();
    this.#candidates.push({
      page,
      name,
      title,
      key,
      last,
      words: words && ` ${words.toLowerCase()}`,
    });
  }
}

/** How well one word of a query matches; 0 if it does not. */
function scoreOf({ page, title, key, last, words }: Candidate, term: string): number {
  const at = key.includes(term) ? key.lastIndexOf(term) : -1;
  if (at < 0) {
    if (term.length > 1 && key[last] === term[0] && hasInitials(title, last, term)) return 45;
    if (page.package === term) return 20;
    return words.includes(` ${term}`) ? 10 : 0;
  }
  const end = at + term.length;
  const startsPart = at === 0 || key[at - 1] === ".";
  if (key.startsWith(term, last)) return last + term.length === key.length ? 100 : 70;
  if (end > last) return !startsPart ? 40 : end === key.length ? 100 : 70;
  return startsPart && (key[end] === "." || term.endsWith(".")) ? 30 : 15;
}

/** Whether `term` is the first letter of `title` from `start` on, and its other capitals: `gwc` for `GetWideChar`. */
function hasInitials(title: string, start: number, term: string): boolean {
  let matched = 1;
  for (let i = start + 1; i < title.length; i++) {
    const char = title[i]!;
    if (char >= "A" && char <= "Z" && char.toLowerCase() !== term[matched++]) return false;
  }
  return matched === term.length;
}

/** Breaks ties: pages before their declarations, much-used and short before obscure and long. */
function prominence({ page, name, key }: Candidate, query: string): number {
  const sameCase = (name?.[0] ?? page.name).endsWith(query);
  const documented = (name?.[2] ?? page.summary) !== "";
  const weight = (name ? 0 : 12) + (sameCase ? 3 : 0) + (documented ? 2 : 0);
  return weight + Math.log2(1 + page.uses) - key.length / 4;
}

function entryOf({ page, name, title }: Candidate): Entry {
  if (name === undefined)
    return { page, title, kind: page.kind, summary: page.summary, url: page.url };
  const [own, kind, summary, anchor = own] = name;
  return { page, title, kind, summary, url: `${page.url}#${anchor}` };
}
