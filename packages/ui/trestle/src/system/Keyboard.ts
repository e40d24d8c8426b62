import { Rect } from "@m3ts/geometry";
import { guard } from "../vbt/deliver.ts";
import { isPlainKey, type KeyRec, type Modifier, type TextRec } from "../vbt/events.ts";
import type { VBT } from "../vbt/VBT.ts";
import type { Trestle } from "./Trestle.ts";

/** A key transition, as a device reports it. */
export interface KeyInput {
  /** The key, named as the DOM's `KeyboardEvent.key` does. */
  readonly key: string;
  /** False when it came up. */
  readonly wentDown: boolean;
  /** It is repeating. */
  readonly repeat?: boolean;
  /** The modifier keys that are down. */
  readonly modifiers?: Iterable<Modifier>;
}

const modifierKeys = new Set(["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"]);

/** The VBTs in `v` that Tab stops at, in order: those that are `focusable`, shown and not inert. */
export function tabStops(v: VBT): VBT[] {
  const stops: VBT[] = [];
  for (const w of reachable(v)) if (w.focusable) stops.push(w);
  return stops;
}

function reachable(v: VBT, found: VBT[] = []): VBT[] {
  if (v.inert || Rect.isEmpty(v.domain)) return found;
  found.push(v);
  for (const ch of v._state.children ?? []) reachable(ch, found);
  return found;
}

/** The keyboard of a window system. Devices report to it, and it delivers to the focus. */
export class Keyboard {
  readonly #trestle: Trestle;

  /** @internal */
  constructor(trestle: Trestle) {
    this.#trestle = trestle;
  }

  /**
   * Offers a key to the focus and then to each of its ancestors; without a focus, to the top window.
   * Returns whether it was used, and so should have no further effect on the platform.
   */
  key({ key, wentDown, repeat = false, modifiers = [] }: KeyInput): boolean {
    const trestle = this.#trestle;
    if (repeat && !trestle.parameters.autorepeat) return true;
    const time = trestle.beginEvent();
    const held = new Set([...modifiers, ...trestle.pointer.buttons]);
    const cd: KeyRec = { whatChanged: key, wentDown, repeat, time, modifiers: held };
    if (wentDown && !modifierKeys.has(key)) trestle.selections.byKeyboard = true;
    if (isPlainKey(cd, key) && Array.from(key).length === 1) trestle.pointer.typed();
    // A handler may detach the VBT that it belongs to, so the route is settled first.
    const route: VBT[] = [];
    for (let v = trestle.owner() ?? trestle.desktop.topWindow(); v; v = v.parent) route.push(v);
    if (route.some((v) => v.screen && guard(v, "key", () => v.key(cd)))) return true;
    if (isPlainKey(cd, "Escape")) return trestle.desktop.dismissTopPopUp();
    return isPlainKey(cd, "Tab") && this.tab(held.has("Shift"));
  }

  /**
   * Moves the focus to the next Tab stop, or the previous one. Past the end it returns false and
   * leaves no focus, so that the platform's own Tab order can carry on; the next call starts over.
   */
  tab(backwards = false): boolean {
    const { desktop, selections } = this.#trestle;
    this.#trestle.beginEvent();
    selections.byKeyboard = true;
    desktop.dismissPopUps();
    const order = desktop.tabRoots().flatMap((root) => reachable(root));
    if (backwards) order.reverse();
    const focus = this.#trestle.owner();
    const next = order.slice(focus ? order.indexOf(focus) + 1 : 0).find((v) => v.focusable);
    if (next === undefined) selections.release("KBFocus");
    else {
      next.acquire();
      guard(next, "reveal", () => next.reveal());
    }
    return next !== undefined;
  }

  /** Gives text to the focus. Line ends become `"\n"`. */
  text(kind: Exclude<TextRec["kind"], "Cut">, text: string): void {
    this.#input(kind, text.replace(/\r\n?/g, "\n"));
  }

  /** The text that the focus, or its nearest ancestor with any, has for the clipboard. */
  copy(): string | undefined {
    for (let v = this.#trestle.owner(); v; v = v.parent) {
      const source = v;
      const text = guard(v, "copy", () => source.copy());
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** Like `copy`, and tells the focus to delete the text. */
  cut(): string | undefined {
    const text = this.copy();
    if (text !== undefined) this.#input("Cut", "");
    return text;
  }

  #input(kind: TextRec["kind"], text: string): void {
    const time = this.#trestle.beginEvent();
    const focus = this.#trestle.owner();
    if (focus) guard(focus, "textInput", () => focus.textInput({ kind, text, time }));
  }
}
