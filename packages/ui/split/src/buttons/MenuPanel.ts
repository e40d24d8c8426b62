import { type Axis, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  Filter,
  isPlainKey,
  type KeyRec,
  PaintOp,
  PopUp,
  type PopUpOptions,
  SizeRange,
  tabStops,
  type VBT,
} from "@m3ts/trestle";
import { MenuScroller } from "./MenuScroller.ts";

// In CSS pixels.
const margin = 5;
const leastWidth = 140;

/** An open menu: a pop-up with a frame, whose items the arrow keys go through. */
export class MenuPanel extends Filter {
  readonly popUp: PopUp;
  readonly #sideways: (step: -1 | 1) => void;
  /** The open submenu of one of the items. */
  #submenu: MenuPanel | undefined;

  /** Opens `menu` at `anchor`. `sideways` is for the left and right arrows that no item uses. */
  constructor(anchor: VBT, menu: VBT, options: PopUpOptions, sideways: (step: -1 | 1) => void) {
    const scroller = new MenuScroller(menu);
    super(scroller);
    this.#sideways = sideways;
    const onClose = (): void => {
      scroller.replaceChild(undefined);
      options.onClose?.();
    };
    this.popUp = new PopUp(anchor, this, { ...options, onClose });
    const outer = MenuPanel.around(anchor);
    if (outer) outer.#submenu = this;
  }

  /** The innermost open menu that holds `v`. */
  static around(v: VBT | undefined): MenuPanel | undefined {
    return v === undefined || v instanceof MenuPanel ? v : MenuPanel.around(v.parent);
  }

  /** The cursor has come to `item`: it gets the focus, and any other item's submenu closes. */
  point(item: VBT): void {
    if (this.#submenu?.popUp.anchor !== item) this.#submenu?.popUp.close();
    item.acquire();
  }

  /** Closes this menu and those that it came from. */
  closeAll(): void {
    const outer = MenuPanel.around(this.popUp.anchor);
    this.popUp.close();
    outer?.closeAll();
  }

  /** Gives the focus to the first item. */
  focusFirst(): void {
    this.trestle?.flush();
    (tabStops(this)[0] ?? this).acquire();
  }

  override key(cd: KeyRec): boolean {
    if (isPlainKey(cd, "ArrowLeft", "ArrowRight")) {
      this.#sideways(cd.whatChanged === "ArrowLeft" ? -1 : 1);
      return true;
    }
    if (!isPlainKey(cd, "ArrowDown", "ArrowUp", "Home", "End")) return false;
    const items = tabStops(this);
    const at = items.findIndex((item) => item.owns());
    const next = {
      ArrowDown: (at + 1) % items.length,
      ArrowUp: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    }[cd.whatChanged];
    const item = items.at(next ?? 0);
    item?.acquire();
    item?.reveal();
    return true;
  }

  override shape(axis: Axis.T, n: number): SizeRange.T {
    const inset = 2 * this.dip(margin);
    const range = SizeRange.add(super.shape(axis, Math.max(0, n - inset)), inset);
    return axis === "Ver" ? range : SizeRange.fixed(Math.max(range.pref, this.dip(leastWidth)));
  }

  override repaint(region: Region.T): void {
    this.paintRounded(this.domain, 0, PaintOp.themed("controlBorder"), this.dip(1));
    super.repaint(region);
  }

  override describe(): Accessible {
    return { role: "menu" };
  }

  protected override layout(): void {
    if (this.child) this.reshapeChild(this.child, Rect.inset(this.domain, this.dip(margin)));
  }
}
