import type { Axis } from "@m3ts/geometry";
import {
  type Accessible,
  type MouseRec,
  PaintOp,
  type PositionRec,
  SizeRange,
  type VBT,
} from "@m3ts/trestle";
import { TextVBT } from "../TextVBT.ts";
import { type Action, ButtonVBT } from "./ButtonVBT.ts";
import { MenuPanel } from "./MenuPanel.ts";

/** An item of a menu. It acts when the last button comes up on it, wherever the first went down. */
export class MenuBtnVBT extends ButtonVBT {
  #chorded = false;

  /** Makes an item that shows `child`, or a label at the left if that is a string. */
  constructor(child: VBT | string, action: Action) {
    super(typeof child === "string" ? new TextVBT(child, { halign: 0 }) : child, action);
  }

  /** As tall as its child needs, and as wide as the menu. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const range = super.shape(axis, n);
    return axis === "Hor" ? SizeRange.stretchy(range.pref, range.lo) : range;
  }

  /** A menu item named by the text inside it. */
  override describe(): Accessible {
    return { role: "menuitem" };
  }

  /** In an open menu, the highlight shows the focus. */
  override paintFocusRing(): void {
    if (MenuPanel.around(this) === undefined) super.paintFocusRing();
  }

  /** Highlights the item that would act. */
  protected override paintFace({ pressed }: { pressed: boolean }): void {
    const current = MenuPanel.around(this) ? this.owns() : pressed;
    if (current) this.paintRounded(this.domain, this.dip(4), PaintOp.themed("selection"));
  }

  /** A little less than a push button's. */
  protected override padding(axis: Axis.T): number {
    return this.dip(axis === "Hor" ? 8 : 5, axis);
  }

  /** Acts on the last button up. */
  protected override clicked(cd: MouseRec): void {
    if (cd.clickType === "LastUp" && !cd.cp.gone && !this.#chorded) this.fire(cd);
    this.#chorded = cd.clickType === "OtherDown" || cd.clickType === "OtherUp";
  }

  /** Is ready while the cursor is on it. */
  protected override hovered({ cp }: PositionRec): void {
    this.setReady(!cp.gone);
    const menu = MenuPanel.around(this);
    if (menu && !cp.gone) menu.point(this);
    else if (menu && this.owns()) menu.acquire();
  }

  /** Closes the menus, so that the action finds the focus where the user left it. */
  protected override beforeAction(): void {
    MenuPanel.around(this)?.closeAll();
  }
}
