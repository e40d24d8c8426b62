import { Rect } from "@m3ts/geometry";
import type { AccessibleNode, VBT } from "@m3ts/trestle";

/** Roles whose `value` is a number in a range. */
const ranged = new Set(["meter", "progressbar", "scrollbar", "separator", "slider", "spinbutton"]);

/** An element for one accessible node, which lasts as long as the node keeps being described. */
interface Twin {
  readonly element: HTMLElement;
  readonly words: Text;
  node: AccessibleNode;
}

/** Invisible elements over the canvas that tell assistive technology what is painted on it. */
export class Mirror {
  /** Holds the elements. */
  readonly element: HTMLElement;
  /** The twins of each VBT, by the path of part numbers that leads to them. */
  readonly #twins = new WeakMap<VBT, Map<string, Twin>>();
  #focused: Twin | undefined;

  constructor(document: Document) {
    this.element = document.createElement("div");
    this.element.style.cssText =
      "position:absolute;inset:0;overflow:clip;pointer-events:none;color:transparent;user-select:none";
  }

  /** The element and node of whatever has the keyboard focus. */
  get focused(): Pick<Twin, "element" | "node"> | undefined {
    return this.#focused;
  }

  /** Makes the elements match `nodes`, on a screen of `pixelRatio`. */
  update(nodes: readonly AccessibleNode[], pixelRatio: number): void {
    this.#focused = undefined;
    const place = (
      parent: Node,
      first: Node[],
      inside: readonly AccessibleNode[],
      frame: Rect.T,
      path: string,
    ): void => {
      const elements = inside.map((node) => {
        const key = node.part === undefined ? "" : `${path}/${node.part}`;
        const twin = this.#twin(node, key);
        if (node.focused) this.#focused = twin;
        describe(twin, Rect.sub(node.rect, Rect.northWest(frame)), pixelRatio);
        place(twin.element, [twin.words], node.children, node.rect, key);
        return twin.element;
      });
      setChildren(parent, [...first, ...elements]);
    };
    place(this.element, [], nodes, Rect.empty, "");
  }

  #twin(node: AccessibleNode, key: string): Twin {
    const twins = this.#twins.get(node.vbt) ?? new Map<string, Twin>();
    this.#twins.set(node.vbt, twins);
    const twin = twins.get(key) ?? this.#create(node);
    twins.set(key, twin);
    twin.node = node;
    return twin;
  }

  #create(node: AccessibleNode): Twin {
    const document = this.element.ownerDocument;
    const twin = {
      element: document.createElement("div"),
      words: document.createTextNode(""),
      node,
    };
    twin.element.style.cssText = "position:absolute;overflow:clip;white-space:pre;outline:none";
    // No pointer reaches these elements, so clicks and focus come from assistive technology.
    twin.element.addEventListener("click", (event) => {
      event.stopPropagation();
      twin.node.activate();
    });
    twin.element.addEventListener("focus", () => {
      const { vbt } = twin.node;
      if (vbt.focusable && vbt.trestle && !vbt.isInert()) vbt.acquire();
    });
    return twin;
  }
}

/** The ARIA attributes of `node`; `undefined` for each that it lacks. */
function attributesOf(node: AccessibleNode): Record<string, string | number | boolean | undefined> {
  const { role, name, value, min, max, checked, selected, expanded, disabled } = node;
  if (role === "text") return {};
  const range = ranged.has(role) && {
    [typeof value === "number" ? "valuenow" : "valuetext"]: value,
    valuemin: min,
    valuemax: max,
  };
  const aria = {
    label: name,
    checked,
    selected,
    expanded,
    disabled: disabled || undefined,
    ...range,
    ...node.aria,
  };
  return {
    role,
    ...Object.fromEntries(Object.entries(aria).map(([key, state]) => [`aria-${key}`, state])),
  };
}

function describe({ element, words, node }: Twin, rect: Rect.T, pixelRatio: number): void {
  const wanted = attributesOf(node);
  if (node.vbt.focusable) wanted.tabindex = -1;
  for (const name of element.getAttributeNames()) {
    if (name !== "style" && wanted[name] === undefined) element.removeAttribute(name);
  }
  for (const [name, state] of Object.entries(wanted)) {
    if (state !== undefined && element.getAttribute(name) !== String(state))
      element.setAttribute(name, String(state));
  }
  const text = String(
    (node.role === "text" ? node.name : ranged.has(node.role) ? "" : node.value) ?? "",
  );
  if (words.data !== text) words.data = text;
  const [left, top, width, height] = [
    rect.west,
    rect.north,
    Rect.horSize(rect),
    Rect.verSize(rect),
  ].map((n) => `${n / pixelRatio}px`);
  Object.assign(element.style, { left, top, width, height });
}

/** Edits the children of `parent` no more than is needed, since moving an element blurs it. */
function setChildren(parent: Node, wanted: readonly Node[]): void {
  const keep = new Set(wanted);
  for (const child of Array.from(parent.childNodes)) if (!keep.has(child)) child.remove();
  let next: Node | null = parent.firstChild;
  for (const child of wanted) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
