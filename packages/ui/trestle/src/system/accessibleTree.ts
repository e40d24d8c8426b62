import { Point, Rect } from "@m3ts/geometry";
import type { AccessibleNode, AccessiblePart } from "../vbt/Accessible.ts";
import { guard } from "../vbt/deliver.ts";
import type { VBT } from "../vbt/VBT.ts";

/** Roles whose label is the text inside them, which is then not listed again. */
const namedByContent = new Set(
  "button checkbox heading link menuitem menuitemcheckbox menuitemradio option radio switch tab".split(
    " ",
  ),
);

interface Context {
  readonly offset: Point.T;
  readonly clip: Rect.T;
  readonly inert: boolean;
}

/** The nodes for the VBTs at and below `v` that are shown and describe themselves. */
export function accessibleTree(
  v: VBT,
  outer: Context = { offset: Point.origin, clip: Rect.full, inert: false },
): AccessibleNode[] {
  if (Rect.isEmpty(v.domain)) return [];
  const visible = (rect: Rect.T): Rect.T => Rect.meet(outer.clip, Rect.add(rect, outer.offset));
  const [rect, inert] = [visible(v.domain), outer.inert || v.inert];
  const inner = v.isSplit() && {
    offset: Point.add(outer.offset, v.childOrigin()),
    clip: rect,
    inert,
  };
  const inside = inner ? v.children.flatMap((ch) => accessibleTree(ch, inner)) : [];
  const description = guard(v, "describe", () => v.describe());
  if (description === undefined) return inside;

  const act = (action: (() => void) | undefined) => (): void => {
    if (action && v.screen && !v.isInert()) guard(v, "activate", action);
  };
  const partNode = (
    { parts = [], active = false, activate, ...part }: AccessiblePart,
    index: number,
  ): AccessibleNode => ({
    ...part,
    vbt: v,
    part: index,
    rect: Rect.meet(rect, visible(part.rect)),
    focused: active && v.owns(),
    activate: act(activate),
    children: parts.map(partNode),
  });
  const { parts = [], ...own } = description;
  const labelled = namedByContent.has(own.role);
  const node: AccessibleNode = {
    ...own,
    name: own.name ?? (labelled ? wordsOf(inside) : undefined),
    disabled: inert || own.disabled,
    vbt: v,
    part: undefined,
    rect,
    focused: v.owns(),
    activate: act(() => v.activate()),
    children: [
      ...parts.map(partNode),
      ...inside.filter(({ role }) => !(labelled && role === "text")),
    ],
  };
  return [node];
}

function wordsOf(nodes: readonly AccessibleNode[]): string {
  return nodes
    .map((node) => node.name ?? wordsOf(node.children))
    .filter((words) => words !== "")
    .join(" ");
}
