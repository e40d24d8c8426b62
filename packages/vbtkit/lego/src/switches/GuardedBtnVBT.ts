import { Rect, Region } from "@m3ts/geometry";
import {
  type Accessible,
  isPlainKey,
  type KeyRec,
  type MiscRec,
  type MouseRec,
  PaintOp,
  Pixmap,
  type PositionRec,
  RawPixmap,
  type ScreenType,
  tabStops,
  type VBT,
} from "@m3ts/trestle";
import { FeedbackVBT } from "../feedback/FeedbackVBT.ts";
import { SwitchVBT } from "./SwitchVBT.ts";

/** Lies over the child, hatched, while it is `inert`. */
class Cover extends FeedbackVBT {
  readonly #hatching = Pixmap.fromBitmap(
    RawPixmap.fromRows([".....#", "....#.", "...#..", "..#...", ".#....", "#....."]),
  );

  override repaint(region: Region.T): void {
    super.repaint(region);
    const op = PaintOp.pair(PaintOp.transparent, PaintOp.themed("highlight"));
    if (this.inert) this.paintTexture(Rect.inset(this.domain, this.dip(2)), op, this.#hatching);
  }

  /** The hatching says that the child is out of reach, so it need not fade too. */
  protected override childScreenType(st: ScreenType): ScreenType {
    return st.themed({ veil: "#00000000" });
  }

  override overlay(): Region.T {
    return this.inert ? Region.fromRect(this.domain) : Region.empty;
  }
}

/**
 * A multi-filter that keeps a dangerous button from being pressed by accident. One press lifts the
 * guard, and a second reaches the child. The guard comes back after that, or when the cursor leaves.
 */
export class GuardedBtnVBT extends SwitchVBT {
  /** Guards `child`. `onLift` is called when the user lifts the guard. */
  constructor(child: VBT | undefined, onLift?: () => void) {
    super(new Cover(child), () => {
      this.feedback.inert = false;
      onLift?.();
    });
    this.feedback.inert = true;
  }

  /** Whether the guard is in place. */
  get guarded(): boolean {
    return this.feedback.inert;
  }

  /** Lifts the guard, or presses the child if it is lifted already. */
  override activate(): void {
    if (this.guarded) return super.activate();
    const [target] = tabStops(this.feedback);
    this.#restore();
    target?.activate();
  }

  /** Tab and Escape put the guard back. */
  override key(cd: KeyRec): boolean {
    if (this.guarded || !isPlainKey(cd, "Tab", "Escape")) return super.key(cd);
    this.#restore();
    return cd.whatChanged === "Escape";
  }

  /** So does the loss of the focus. */
  override misc({ type }: MiscRec): void {
    if (type === "Lost" && !this.contains(this.trestle?.owner())) this.#restore();
  }

  /** A button that is expanded while the guard is lifted. */
  override describe(): Accessible {
    return { role: "button", expanded: !this.guarded };
  }

  /** A click lifts the guard, and the end of the next puts it back. */
  protected override clicked(cd: MouseRec): void {
    if (this.guarded) super.clicked(cd);
    else if (cd.clickType !== "FirstDown") this.#restore();
  }

  /** Puts the guard back when the cursor leaves. */
  protected override hovered(cd: PositionRec): void {
    super.hovered(cd);
    if (cd.cp.gone) this.#restore();
  }

  #restore(): void {
    if (this.feedback.contains(this.trestle?.owner())) this.acquire();
    this.feedback.inert = true;
  }
}
