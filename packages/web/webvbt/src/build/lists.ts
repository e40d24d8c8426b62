import { Box } from "../blocks/Box.ts";
import { ListItem, type Marker } from "../blocks/ListItem.ts";
import { type Element, keyword, type Node } from "../HTML/tree.ts";
import type { Builder } from "./Builder.ts";
import type { Context } from "./Context.ts";
import { Flow } from "./Flow.ts";
import { paragraphGap } from "./tags.ts";

/** In CSS pixels. */
const itemGap = 3;

const bullets = ["disc", "circle", "square"] as const;

/** Adds the items of `list` to `flow`. Whatever stands between them is indented like them. */
export function addList(builder: Builder, flow: Flow, list: Element, outer: Context): void {
  const context = { ...outer, lists: outer.lists + 1 };
  const markers = markersOf(list, outer.lists);
  const { size } = context.look;
  let longest = 0;
  for (const marker of markers.values())
    if (typeof marker === "object") longest = Math.max(longest, marker.label.length);
  const indent = size * Math.max(2, 0.6 * longest + 0.6);

  const items = new Flow(builder.outline);
  const addItem = (nodes: readonly Node[], marker?: Marker): void => {
    const inside = builder.flow(nodes, context);
    if (marker === undefined && inside.blocks().length === 0) return;
    items.space(Math.max(itemGap, Math.min(inside.blocks()[0]?.gap ?? 0, paragraphGap)));
    const vbt = inside.toVBT();
    items.addBlock(
      marker ? new ListItem(vbt, marker, context.look, indent) : new Box(vbt, { west: indent }),
    );
    items.space(Math.min(inside.gap, paragraphGap));
  };
  const strays: Node[] = [];
  for (const node of list.content) {
    if (!isItem(node)) strays.push(node);
    else {
      addItem(strays.splice(0));
      if (builder.enter(node)) addItem(node.content, markers.get(node));
    }
  }
  addItem(strays);
  flow.addBlock(new Box(items.toVBT(), { role: "list" }));
}

function isItem(node: Node): node is Element & { readonly tag: "li" } {
  return typeof node !== "string" && node.tag === "li";
}

/** The marker of each item of `list`, which is inside `depth` others. */
function markersOf(list: Element, depth: number): Map<Element, Marker> {
  const items = list.content.filter(isItem).filter(({ attributes }) => !attributes.has("hidden"));
  const given = (element: Element, name: string): number | undefined =>
    /^-?\d{1,9}$/.test(keyword(element, name)) ? Number(keyword(element, name)) : undefined;
  const step = list.attributes.has("reversed") ? -1 : 1;
  let n = (given(list, "start") ?? (step < 0 ? items.length : 1)) - step;
  const markerOf = (item: Element): Marker => {
    const type = item.attributes.get("type") ?? list.attributes.get("type") ?? "";
    n = given(item, "value") ?? n + step;
    if (list.tag === "ol") return { label: `${numeral(n, type)}.` };
    return bullets.find((shape) => shape === type.toLowerCase()) ?? bullets[Math.min(2, depth)]!;
  };
  return new Map(items.map((item) => [item, markerOf(item)]));
}

/** `n` in the numbering that `type` names: `a`, `A`, `i`, `I`, or else digits. */
export function numeral(n: number, type: string): string {
  if (type === "A" || type === "I") return numeral(n, type.toLowerCase()).toUpperCase();
  if (type === "a" && n > 0) return letters(n);
  return type === "i" && n > 0 && n < 4000 ? roman(n) : String(n);
}

function letters(n: number): string {
  return n === 0
    ? ""
    : letters(Math.floor((n - 1) / 26)) + String.fromCharCode(97 + ((n - 1) % 26));
}

/** Each digit is spelt with the one, five and ten of its place. */
function roman(n: number): string {
  const spellings = ["", "0", "00", "000", "01", "1", "10", "100", "1000", "02"];
  return String(n).replace(/\d/g, (digit, at: number, digits: string) => {
    const one = 2 * (digits.length - 1 - at);
    return spellings[Number(digit)]!.replace(/\d/g, (sign) => "ivxlcdm"[one + Number(sign)]!);
  });
}
