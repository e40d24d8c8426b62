import { Axis, Rect, type Region } from "@m3ts/geometry";
import {
  type Accessible,
  Filter,
  isPlainKey,
  type KeyRec,
  type MouseRec,
  PaintOp,
  type PositionRec,
  type ReshapeRec,
  SizeRange,
  type VBT,
} from "@m3ts/trestle";
import { TextVBT } from "../TextVBT.ts";

/** What a button does. `cd` is the click, unless a key or assistive technology pressed the button. */
export type Action = (button: ButtonVBT, cd: MouseRec | undefined) => void | Promise<void>;

/** The room around a button's child, in CSS pixels. */
const padding = { Hor: 12, Ver: 6 };

/**
 * A push button around any child. It acts when the mouse goes down and up on it, and on Enter or
 * the space bar. Moving off it or chording cancels the press.
 */
export class ButtonVBT extends Filter {
  /** Tab stops at a button. */
  override focusable = true;
  /** What it does. A promise that it returns may reject: that is reported like an exception. */
  action: Action;
  /** The first button went down here, and no other has since. */
  #armed = false;
  /** `pre` has been called, and neither `post` nor `cancel` yet. */
  #ready = false;
  #pressed = false;
  #hot = false;

  /** Makes a button that shows `child`, or a label if that is a string. */
  constructor(child: VBT | string, action: Action) {
    super(typeof child === "string" ? new TextVBT(child) : child);
    this.action = action;
  }

  /** Called when letting go would act. By default the button looks pressed. */
  pre(): void {
    this.#pressed = true;
    this.forceRepaint();
  }

  /** Called after the action. By default the button no longer looks pressed. */
  post(): void {
    this.#pressed = false;
    this.forceRepaint();
  }

  /** Called in place of the action and `post` when a press is given up. The default is as for `post`. */
  cancel(): void {
    this.#pressed = false;
    this.forceRepaint();
  }

  /** Presses the button as the user would. */
  override activate(): void {
    this.fire(undefined);
  }

  /** Arms on the first button down, and acts on the last one up. */
  override mouse(cd: MouseRec): void {
    super.mouse(cd);
    this.clicked(cd);
  }

  /** Follows the cursor on and off the button. */
  override position(cd: PositionRec): void {
    super.position(cd);
    if (this.#hot !== cd.cp.gone) return;
    this.#hot = !cd.cp.gone;
    this.forceRepaint();
    this.hovered(cd);
  }

  /** Acts on Enter and the space bar. */
  override key(cd: KeyRec): boolean {
    if (!this.owns() || !isPlainKey(cd, "Enter", " ")) return false;
    if (!cd.repeat) this.activate();
    return true;
  }

  /** Gives up a press when the button is hidden or taken away. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (!Rect.isEmpty(cd.new)) return;
    this.#armed = this.#hot = false;
    this.setReady(false);
  }

  /** The child's preferred size with some room around it. A button does not stretch. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const across = n === 0 ? 0 : Math.max(1, n - 2 * this.padding(Axis.other(axis)));
    const { lo, pref } = SizeRange.add(super.shape(axis, across), 2 * this.padding(axis));
    return { lo, pref, hi: pref + 1 };
  }

  /** Paints the face, the child, and the focus ring. */
  override repaint(region: Region.T): void {
    this.paintFace({ pressed: this.#pressed, hot: this.#hot });
    super.repaint(region);
    if (this.isInert()) this.paintRounded(this.domain, this.dip(6), PaintOp.themed("veil"));
    this.paintFocusRing();
  }

  /** A button named by the text inside it. */
  override describe(): Accessible {
    return { role: "button" };
  }

  /** Paints what lies behind the child. */
  protected paintFace({ pressed, hot }: { pressed: boolean; hot: boolean }): void {
    const face = pressed ? "controlPressed" : hot ? "controlHover" : "control";
    this.paintRounded(this.domain, this.dip(6), PaintOp.themed(face));
    this.paintRounded(this.domain, this.dip(6), PaintOp.themed("controlBorder"), this.dip(1));
  }

  /** The pixels on each side of the child. */
  protected padding(axis: Axis.T): number {
    return this.dip(padding[axis], axis);
  }

  /** Decides what a button transition does. */
  protected clicked(cd: MouseRec): void {
    const wasArmed = this.#armed;
    this.#armed = cd.clickType === "FirstDown";
    if (wasArmed && cd.clickType === "LastUp" && !cd.cp.gone) this.fire(cd);
    else this.setReady(this.#armed);
  }

  /** Decides what the cursor's coming or going does. */
  protected hovered(cd: PositionRec): void {
    this.setReady(this.#armed && !cd.cp.gone);
  }

  /** Calls `pre` or `cancel`, if the button is not in that state already. */
  protected setReady(ready: boolean): void {
    if (ready === this.#ready) return;
    this.#ready = ready;
    if (ready) this.pre();
    else this.cancel();
  }

  /** Calls the action and then `post`, after `pre` if that is still owed. */
  protected fire(cd: MouseRec | undefined): void {
    const { trestle } = this;
    this.setReady(true);
    this.#ready = false;
    try {
      this.beforeAction();
      const result = this.action(this, cd);
      if (trestle && result instanceof Promise)
        result.catch((error: unknown) => trestle.report(error, this, "action"));
    } finally {
      this.post();
    }
  }

  /** Called between `pre` and the action. */
  protected beforeAction(): void {}

  /** Gives the child the domain, less the padding. */
  protected override layout(): void {
    const [h, v] = [this.padding("Hor"), this.padding("Ver")];
    if (this.child) this.reshapeChild(this.child, Rect.change(this.domain, h, -h, v, -v));
  }
}

/** A button that acts as soon as the mouse goes down on it. */
export class QuickBtnVBT extends ButtonVBT {
  /** Acts on the first button down. */
  protected override clicked(cd: MouseRec): void {
    if (cd.clickType === "FirstDown") this.fire(cd);
  }
}
