// Sets a declaration in one style, whatever the style of its source: on one line if it fits, and
// otherwise with a line for each parameter, field and method.
import type { Atom } from "./atoms.ts";

/** Atoms between brackets, or between `RECORD` or `OBJECT` and `END`. */
interface Group {
  readonly open: Atom;
  readonly items: Item[];
  close: Atom | undefined;
  /** Its length on one line; infinite if it must have several. */
  width: number;
}

type Item = Atom | Group;

/** A text, and where each atom starts in it. */
export interface Layout {
  readonly text: string;
  readonly starts: readonly number[];
}

const lineWidth = 76;
/** Brackets nested more deeply than this no longer shape the layout. */
const maxDepth = 20;
const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["RECORD", "END"],
  ["OBJECT", "END"],
]);

/** `atoms`, in lines. */
export function layOut(atoms: readonly Atom[]): Layout {
  const printer = new Printer();
  printer.sequence(nest(atoms), 4);
  return printer;
}

function nest(atoms: readonly Atom[]): Item[] {
  const top: Item[] = [];
  const open: Group[] = [];
  let ignored = 0;
  for (const atom of atoms) {
    const inner = open.at(-1);
    const word = wordOf(atom);
    if (closers.has(word) && open.length < maxDepth) {
      const group = { open: atom, items: [], close: undefined, width: Infinity };
      (inner?.items ?? top).push(group);
      open.push(group);
    } else if (inner && ignored === 0 && word === closers.get(inner.open.text)) {
      const spansLines =
        word === "END" && [...inner.items, atom].some((item) => head(item).startsLine);
      inner.close = atom;
      if (!spansLines || inner.items.length === 0) {
        inner.width = inner.open.text.length + widthOf([...inner.items, atom]);
      }
      open.pop();
    } else {
      if (closers.has(word)) ignored++;
      else if (ignored > 0 && /^(?:[)\]}]|END)$/.test(word)) ignored--;
      (inner?.items ?? top).push(atom);
    }
  }
  return top;
}

class Printer {
  text = "";
  readonly starts: number[] = [];
  #column = 0;
  #indent = 0;

  /** Writes `items`. A line that has to be broken goes on `hang` columns further in. */
  sequence(items: readonly Item[], hang: number): void {
    const margin = this.#indent;
    items.forEach((item, i) => {
      const word = wordOf(head(item));
      if (head(item).spaced && this.#column > this.#indent) {
        const need = word === "RAISES" ? reach(items, i, () => false) : roomFor(items, i, margin);
        // In a list, a comment stays on the line of the element that it is about.
        const keepsLine =
          hang === 0 && head(item).startsLine && (isAside(item) || isAside(items[i - 1]));
        if (keepsLine || this.#column + need > lineWidth)
          this.#newLine(margin + (word === "RAISES" ? 2 : hang));
      }
      if (!("open" in item)) return this.#write(item);
      const stops = (next: Item): boolean =>
        isFormals(item) ? wordOf(next) === "RAISES" : head(next).spaced;
      if (this.#column + widthOf([item]) + reach(items, i + 1, stops) <= lineWidth)
        this.#flat(item);
      else this.#broken(item);
    });
  }

  #flat(item: Item): void {
    if (!("open" in item)) return this.#write(item);
    for (const part of [item.open, ...item.items, item.close!]) this.#flat(part);
  }

  #broken(group: Group): void {
    if (group.items.length === 0 && group.close !== undefined) return this.#flat(group);
    const margin = this.#indent;
    const hasMembers = group.open.kind === "keyword" || isFormals(group);
    this.#write(group.open);
    for (const line of hasMembers ? linesOf(group.items) : [group.items]) {
      const staysUp =
        group.open.kind === "keyword" &&
        line[0] === group.items[0] &&
        line.every((item) => isAside(item) && !head(item).startsLine);
      if (!staysUp)
        this.#newLine(/^(?:METHODS|OVERRIDES)$/.test(wordOf(line[0])) ? margin : margin + 2);
      this.sequence(line, hasMembers ? 4 : 0);
    }
    if (group.close === undefined) return;
    this.#newLine(margin);
    this.#write(group.close);
  }

  #newLine(indent: number): void {
    this.text += `\n${" ".repeat(indent)}`;
    this.#column = this.#indent = indent;
  }

  #write({ text, spaced }: Atom): void {
    const space = spaced && this.#column > this.#indent ? " " : "";
    this.starts.push(this.text.length + space.length);
    this.text += space + text;
    this.#column += space.length + text.length;
  }
}

/** `items`, cut after each member. A comment or pragma keeps the line that it had. */
function linesOf(items: readonly Item[]): Item[][] {
  const lines: Item[][] = [];
  let complete = true;
  let hasCode = false;
  items.forEach((item, i) => {
    const word = wordOf(item);
    const isKeyword = word === "METHODS" || word === "OVERRIDES";
    const trails = isAside(item) && !head(item).startsLine && endsLine(items, i);
    const leavesAside = !hasCode && head(item).startsLine;
    if (lines.length === 0 || isKeyword || (complete && !trails) || leavesAside) {
      lines.push([]);
      complete = hasCode = false;
    }
    lines.at(-1)!.push(item);
    hasCode ||= !isAside(item);
    complete ||= isKeyword || word === ";";
  });
  return lines;
}

/** Whether the comment or pragma at `index` is the last thing on its line in the source. */
function endsLine(items: readonly Item[], index: number): boolean {
  const { offset } = head(items[index]!);
  const next = items.slice(index, index + 100).find((item) => head(item).offset !== offset);
  return next === undefined || head(next).startsLine;
}

function isAside(item: Item | undefined): boolean {
  return item !== undefined && (head(item).kind === "comment" || head(item).kind === "pragma");
}

function isFormals({ open, items }: Group): boolean {
  return open.text === "(" && items.some((item) => /^(?::|:=)$/.test(wordOf(item)));
}

function head(item: Item): Atom {
  return "open" in item ? item.open : item;
}

/** The keyword or operator that `item` is, or else `""`. */
function wordOf(item: Item | undefined): string {
  return item && "kind" in item && (item.kind === "keyword" || item.kind === "operator")
    ? item.text
    : "";
}

function widthOf(items: readonly Item[]): number {
  return items.reduce(
    (sum, item) =>
      sum + Number(head(item).spaced) + ("open" in item ? item.width : item.text.length),
    0,
  );
}

/** The width of the items from `start` up to one that `stops`; no more than is needed to overflow a line. */
function reach(items: readonly Item[], start: number, stops: (item: Item) => boolean): number {
  let width = 0;
  for (let i = start; i < items.length && width <= lineWidth && !stops(items[i]!); i++) {
    width += widthOf([items[i]!]);
  }
  return width;
}

/** The room that the item at `start` asks for. An element of a list would rather stay whole. */
function roomFor(items: readonly Item[], start: number, margin: number): number {
  const isComma = (item: Item | undefined): boolean => wordOf(item) === ",";
  const whole = isComma(items[start - 1]) ? reach(items, start, isComma) + 1 : Infinity;
  return margin + whole <= lineWidth ? whole : leadOf(items, start);
}

/** The width from the item at `start` to the first place where a line could end. */
function leadOf(items: readonly Item[], start: number): number {
  let width = 1;
  for (
    let i = start;
    i < items.length && width <= lineWidth && (i === start || !head(items[i]!).spaced);
    i++
  ) {
    width += head(items[i]!).text.length;
    if ("open" in items[i]!) break;
  }
  return width;
}
