import { Rect } from "@m3ts/geometry";
import { type Screen, Trestle, type VBT } from "@m3ts/trestle";
import type { Mirror } from "./Mirror.ts";

/** The window system that each host element belongs to. */
const systems = new WeakMap<Element, Trestle>();

/**
 * Keeps the page's focus in step with the window system's. While the focus takes text it is on a
 * hidden field at the caret, which is what input methods and soft keyboards need; otherwise it is
 * on the mirror's element for the VBT, or on the host.
 */
export class FocusBridge {
  /** Where text is typed. It is empty except during a composition. */
  readonly field: HTMLTextAreaElement;
  readonly #host: HTMLElement;
  readonly #screen: Screen;
  readonly #mirror: Mirror;
  /** The bridge itself is moving the page's focus. */
  #moving = false;

  constructor(host: HTMLElement, screen: Screen, mirror: Mirror, signal: AbortSignal) {
    this.#host = host;
    this.#screen = screen;
    this.#mirror = mirror;
    systems.set(host, screen.trestle);
    this.field = host.ownerDocument.createElement("textarea");
    Object.assign(this.field, {
      tabIndex: -1,
      spellcheck: false,
      autocapitalize: "off",
      autocomplete: "off",
      hidden: true,
    });
    // Below 16 pixels, iOS zooms the page to the field.
    this.field.style.cssText =
      "position:absolute;width:1px;padding:0;border:0;outline:none;resize:none;overflow:hidden;opacity:0;pointer-events:none;font-size:16px";
    let backwards = false;
    host.ownerDocument.addEventListener("keydown", (event) => (backwards = event.shiftKey), {
      signal,
      capture: true,
    });
    host.addEventListener("focusin", (event) => this.#entered(event, backwards), { signal });
    host.addEventListener("focusout", (event) => this.#left(event), { signal });
  }

  /** The VBT of this screen that has the keyboard focus. */
  get owner(): VBT | undefined {
    const owner = this.#screen.trestle.owner();
    return owner?.screen === this.#screen ? owner : undefined;
  }

  /** Runs `update` on the mirror, and moves the page's focus if it is here, or if `grab` says to take it. */
  sync(update: () => void, grab: boolean): void {
    const here =
      this.#host.matches(":focus-within") || (this.owner !== undefined && this.#focusIsNextDoor());
    this.#moving = true;
    try {
      update();
      const caret = this.#placeField();
      const target = caret ? this.field : (this.#mirror.focused?.element ?? this.#host);
      if (here || grab)
        (target.hasAttribute("tabindex") ? target : this.#host).focus({ preventScroll: true });
      this.field.hidden = !caret;
    } finally {
      this.#moving = false;
    }
  }

  /** Whether the page's focus is on another screen of the same window system. */
  #focusIsNextDoor(): boolean {
    let element = this.#host.ownerDocument.activeElement;
    while (element && !systems.has(element)) element = element.parentElement;
    return element !== null && systems.get(element) === this.#screen.trestle;
  }

  /** Puts the field at the caret, and returns whether there is one. */
  #placeField(): boolean {
    const { owner, field } = this;
    const caret = owner && this.#caretOf(owner);
    if (owner === undefined || caret === undefined) return false;
    const ratio = this.#screen.dom.east / (this.#host.clientWidth || 1);
    const { h, v } = Rect.project(
      this.#screen.dom,
      Trestle.screenOf(owner, { h: caret.west, v: caret.north })!.pt,
    );
    const node = this.#mirror.focused?.node;
    Object.assign(field.style, {
      left: `${h / ratio}px`,
      top: `${v / ratio}px`,
      height: `${Math.max(1, Rect.verSize(caret)) / ratio}px`,
    });
    field.setAttribute("aria-label", node?.name ?? "");
    field.setAttribute("aria-description", String(node?.value ?? ""));
    field.hidden = false;
    return true;
  }

  #caretOf(owner: VBT): Rect.T | undefined {
    try {
      return Rect.isEmpty(this.#screen.dom) ? undefined : owner.caretRect();
    } catch (error) {
      this.#screen.trestle.report(error, owner, "caretRect");
      return undefined;
    }
  }

  /** Tabbing in from the page goes on to the focus, or else to the first or last control. */
  #entered({ target, relatedTarget }: FocusEvent, backwards: boolean): void {
    const fromInside = relatedTarget instanceof Node && this.#host.contains(relatedTarget);
    if (this.#moving || fromInside || target !== this.#host) return;
    if (this.owner) this.sync(() => {}, true);
    else this.#screen.trestle.keyboard.tab(backwards);
  }

  /** The focus stays put when the whole page loses it, so that it is there on return. */
  #left({ relatedTarget }: FocusEvent): void {
    const inside = relatedTarget instanceof Node && this.#host.contains(relatedTarget);
    if (!this.#moving && !inside && this.#host.ownerDocument.hasFocus()) this.owner?.release();
  }
}
