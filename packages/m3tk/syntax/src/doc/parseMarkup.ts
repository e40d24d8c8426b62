import { parseInlines } from "./inlines.ts";
import { dedent, marginOf } from "./layout.ts";
import { type Block, type Inline, type ListItem, type Markup, maxNesting } from "./markup.ts";
import { isDisplayLine, parseParagraphs, type Setting } from "./paragraphs.ts";
import { Braces, matchAt } from "./scanning.ts";
import { parseTable } from "./tables.ts";

/** The TeX that shapes blocks. A line of program text matches whole, which hides any TeX in it. */
const structure =
  /^ *\|.*|(?<!")(?:\\(begin|end)\{(\w+)\*?\}|\\(item|(?:no)?bulletitem|(?:sub){0,2}section|chapter|paragraph)\b\*?|\{\\(display)\b)/gm;

/** An environment that is being read. */
interface Frame {
  readonly name: string;
  readonly items: { term?: Inline[]; content: Block[] }[];
}

/**
 * Reads the text of a comment, without its delimiters, by the conventions of SRC's interfaces:
 * `"x"` is code, a line that starts with `|` is program text, and the rest may use a little TeX.
 * It never fails: what it does not recognise stays as written.
 */
export function parseMarkup(text: string): Markup {
  return new BlockParser(text).parse();
}

class BlockParser {
  readonly #text: string;
  readonly #braces: Braces;
  readonly #setting: Setting;
  readonly #frames: Frame[] = [{ name: "", items: [{ content: [] }] }];
  /** Where the text that is not yet part of any block starts. */
  #at = 0;
  /** The title of a `\paragraph`, which runs into the text after it. */
  #runIn: Inline | undefined;
  /** The entries of the latest list of `\bulletitem`s. */
  #looseItems: ListItem[] = [];

  constructor(text: string) {
    const lines = text.split(/\r\n?|[\n\u2028]/).map((line) => line.trimEnd());
    const prose = lines.filter((line) => !isDisplayLine(line));
    const isTeX = /\\[a-z]{2,}[{ ]|``/.test(text);
    const width = prose.reduce((most, line) => Math.max(most, line.length), 60);
    this.#text = lines.join("\n");
    this.#braces = new Braces(this.#text);
    this.#setting = {
      margin: marginOf(prose),
      width: isTeX ? 0 : Math.min(width, 80),
      indexTerms: [],
    };
  }

  parse(): Markup {
    for (const found of this.#text.matchAll(structure)) {
      const [written, edge, environment, command, display] = found;
      if (found.index < this.#at || isDisplayLine(written)) continue;
      const after = found.index + written.length;
      if (edge === "begin") this.#begin(environment!, found.index, after);
      else if (edge === "end") this.#end(environment!, found.index, after);
      else if (display !== undefined) this.#display(found.index, after);
      else if (command === "item") this.#item(found.index, after);
      else if (command!.endsWith("item"))
        this.#looseItem(command === "bulletitem", found.index, after);
      else this.#heading(command!, found.index, after);
    }
    this.#advance(this.#text.length, this.#text.length);
    this.#flushRunIn();
    while (this.#frames.length > 1) this.#close();
    return { blocks: this.#frames[0]!.items[0]!.content, indexTerms: this.#setting.indexTerms };
  }

  #begin(name: string, start: number, after: number): void {
    if (/^(?:verbatim|tabular|tabbing|array)$/.test(name)) {
      const body = name === "verbatim" ? after : this.#skipArguments(after);
      const [close, next] = this.#findEnd(name, body);
      const text = this.#text.slice(body, close);
      this.#advance(start, next);
      if (name === "verbatim") this.#add({ kind: "verbatim", text: dedent(text.split("\n")) });
      else this.#add(parseTable(text, this.#setting.indexTerms));
    } else if (this.#frames.length < maxNesting) {
      this.#advance(start, name === "list" ? this.#skipArguments(after) : after);
      this.#frames.push({ name, items: [{ content: [] }] });
    }
  }

  #end(name: string, start: number, after: number): void {
    if (!this.#frames.some((frame) => frame.name === name)) return;
    this.#advance(start, after);
    while (this.#close() !== name);
  }

  #item(start: number, after: number): void {
    const frame = this.#frames.at(-1)!;
    if (!/^(?:itemize|enumerate|description|list)$/.test(frame.name)) return;
    const label = matchAt(/ *\[([^\]]{0,200})\]/y, this.#text, after);
    this.#advance(start, after + (label?.[0].length ?? 0));
    frame.items.push(label ? { term: this.#inlines(label[1]!), content: [] } : { content: [] });
  }

  /** SRC's own `\bulletitem` and `\nobulletitem` need no environment, and last one paragraph. */
  #looseItem(hasBullet: boolean, start: number, after: number): void {
    const rest = /[^]*?(?=\n\n|\\(?:no)?bulletitem|\\end\{|$)/y;
    const end = after + matchAt(rest, this.#text, after)![0].length;
    this.#advance(start, end);
    const content = this.#paragraphs(after, end);
    const last = this.#blocks.at(-1);
    if (!hasBullet) {
      this.#add({ kind: "quote", content });
    } else if (last?.kind === "list" && last.items === this.#looseItems) {
      this.#looseItems.push({ content });
    } else {
      this.#looseItems = [{ content }];
      this.#add({ kind: "list", ordered: false, items: this.#looseItems });
    }
  }

  #heading(command: string, start: number, after: number): void {
    const open = after + matchAt(/ */y, this.#text, after)![0].length;
    const close = this.#braces.closerOf(open);
    if (close === undefined) return;
    this.#advance(start, close + 1);
    const content = this.#inlines(this.#text.slice(open + 1, close));
    if (content.length === 0) return;
    this.#flushRunIn();
    if (command === "paragraph") this.#runIn = { kind: "strong", content };
    else this.#add({ kind: "heading", level: command === "subsubsection" ? 2 : 1, content });
  }

  #display(start: number, after: number): void {
    const close = this.#braces.closerOf(start);
    if (close === undefined) return;
    this.#advance(start, close + 1);
    const content = this.#inlines(this.#text.slice(after, close));
    this.#add({ kind: "quote", content: [{ kind: "paragraph", content }] });
  }

  /** Closes the innermost environment, and returns its name. */
  #close(): string {
    const { name, items } = this.#frames.pop()!;
    const [{ content }, ...entries] = items as [Frame["items"][0], ...Frame["items"]];
    if (name.startsWith("quot") && content.length > 0) this.#add({ kind: "quote", content });
    else for (const block of content) this.#add(block);
    if (entries.length > 0)
      this.#add({ kind: "list", ordered: name === "enumerate", items: entries });
    return name;
  }

  /** Adds the text up to `end` as paragraphs, and goes on at `next`. */
  #advance(end: number, next: number): void {
    for (const block of this.#paragraphs(this.#at, end)) this.#add(block);
    this.#at = next;
  }

  #paragraphs(start: number, end: number): Block[] {
    const lines = this.#text
      .slice(start, end)
      .split("\n")
      .map((line) => line.trimEnd());
    // Inside an environment, indentation only shows the nesting.
    const nested = this.#frames.length > 1;
    return parseParagraphs(lines, nested ? { ...this.#setting, margin: Infinity } : this.#setting);
  }

  get #blocks(): Block[] {
    return this.#frames.at(-1)!.items.at(-1)!.content;
  }

  #add(block: Block): void {
    if (this.#runIn !== undefined && block.kind === "paragraph") {
      const space = { kind: "text", text: " " } as const;
      this.#blocks.push({ kind: "paragraph", content: [this.#runIn, space, ...block.content] });
      this.#runIn = undefined;
    } else {
      this.#flushRunIn();
      this.#blocks.push(block);
    }
  }

  #flushRunIn(): void {
    if (this.#runIn) this.#blocks.push({ kind: "paragraph", content: [this.#runIn] });
    this.#runIn = undefined;
  }

  #inlines(text: string): Inline[] {
    return parseInlines(text, this.#setting.indexTerms, "argument");
  }

  /** The offset after the `[...]` and `{...}` at `offset`. */
  #skipArguments(offset: number): number {
    offset += matchAt(/\[\w*\]/y, this.#text, offset)?.[0].length ?? 0;
    for (let close; (close = this.#braces.closerOf(offset)) !== undefined;) offset = close + 1;
    return offset;
  }

  /** The range of the `\end` of the environment `name` whose body starts at `offset`. */
  #findEnd(name: string, offset: number): [start: number, end: number] {
    const edges = new RegExp(`\\\\(begin|end)\\{${name}\\}`, "g");
    edges.lastIndex = offset;
    for (let depth = 1, edge; (edge = edges.exec(this.#text)) !== null;) {
      depth += edge[1] === "begin" ? 1 : -1;
      if (depth === 0) return [edge.index, edges.lastIndex];
    }
    return [this.#text.length, this.#text.length];
  }
}
