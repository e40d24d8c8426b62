import { Point, Rect, Region } from "@m3ts/geometry";
import {
  Cage,
  Cursor,
  Filter,
  isPlainKey,
  type KeyRec,
  type MiscRec,
  type MouseRec,
  PaintOp,
  type PositionRec,
  type VBT,
} from "@m3ts/trestle";
import type { FeedbackVBT } from "../feedback/FeedbackVBT.ts";
import { SwitchVBT } from "./SwitchVBT.ts";

/** A filter that a `SourceVBT` can be dropped on. */
export class TargetVBT extends Filter {
  #source: SourceVBT | undefined;

  /** The source that would be dropped here if it were let go now. */
  get source(): SourceVBT | undefined {
    return this.#source;
  }

  /** @internal */
  _offer(source: SourceVBT | undefined): void {
    this.#source = source;
    this.forceRepaint();
  }

  /** Paints the child, and a wash over it while a source is on offer. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    if (this.#source) this.paintRounded(this.domain, this.dip(5), PaintOp.themed("highlight"));
  }

  /** The wash. */
  override overlay(): Region.T {
    return this.#source ? Region.fromRect(this.domain) : Region.empty;
  }
}

/**
 * A switch that is dragged to a `TargetVBT` on the same screen. By keyboard, Enter picks it up,
 * the arrows choose a target, and Enter drops it or Escape gives up.
 */
export class SourceVBT extends SwitchVBT {
  /** Called when the user drops it on `target`. */
  onDrop: ((target: TargetVBT) => void) | undefined;
  #held: "Mouse" | "Keys" | undefined;
  #target: TargetVBT | undefined;

  /** Makes a source around `feedback`, or with that label if it is a string. */
  constructor(feedback: FeedbackVBT | string, onDrop?: (target: TargetVBT) => void) {
    super(feedback);
    this.onDrop = onDrop;
    this.setCursor(Cursor.fromName("grab"));
  }

  /** Whether it may be dropped on `target`; by default, yes. */
  hit(_target: TargetVBT): boolean {
    return true;
  }

  /** Picks it up, or drops it. */
  override activate(): void {
    if (this.#held) return this.#letGo(true);
    this.#hold("Keys");
    this.#step(1);
  }

  /** Chooses a target, or gives up. */
  override key(cd: KeyRec): boolean {
    if (this.#held && isPlainKey(cd, "Escape")) this.#letGo(false);
    else if (this.#held === "Keys" && isPlainKey(cd, "ArrowDown", "ArrowRight")) this.#step(1);
    else if (this.#held === "Keys" && isPlainKey(cd, "ArrowUp", "ArrowLeft")) this.#step(-1);
    else return super.key(cd);
    return true;
  }

  /** Gives up when the keyboard focus goes. */
  override misc({ type }: MiscRec): void {
    if (type === "Lost") this.#letGo(false);
  }

  /** Finds the target under the cursor. */
  override position(cd: PositionRec): void {
    super.position(cd);
    if (this.#held !== "Mouse") return;
    this.setCage(Cage.empty);
    this.#aim(cd.cp.offScreen ? undefined : this.#targetAt(cd.cp.pt));
  }

  /** Picks it up on the first button down, and drops it on the last one up. A chord gives up. */
  protected override clicked(cd: MouseRec): void {
    if (cd.clickType !== "FirstDown") return this.#letGo(cd.clickType === "LastUp");
    this.#hold("Mouse");
    this.setCage(Cage.empty);
  }

  /** Stays pressed while it is held. */
  protected override hovered({ cp }: PositionRec): void {
    this.feedback.hot = !cp.gone;
  }

  #hold(by: "Mouse" | "Keys" | undefined): void {
    this.#held = by;
    this.#aim(undefined);
    this.setReady(by !== undefined);
    this.setCursor(Cursor.fromName(by === "Mouse" ? "grabbing" : "grab"));
  }

  #letGo(drop: boolean): void {
    const target = this.#target;
    this.#hold(undefined);
    if (drop && target) this.onDrop?.(target);
  }

  #aim(target: TargetVBT | undefined): void {
    if (target === this.#target) return;
    this.#target?._offer(undefined);
    (this.#target = target)?._offer(this);
  }

  #accepts(v: VBT): v is TargetVBT {
    return v instanceof TargetVBT && !v.isInert() && !Rect.isEmpty(v.domain) && this.hit(v);
  }

  #targetAt(pt: Point.T): TargetVBT | undefined {
    let [local, found]: [Point.T, TargetVBT | undefined] = [pt, undefined];
    for (let v = this.parent; v; v = v.parent) local = Point.add(local, v.childOrigin());
    for (let v: VBT | undefined = rootOf(this); v?.isSplit();) {
      if (this.#accepts(v)) found = v;
      [v, local] = [v.locate(local), Point.sub(local, v.childOrigin())];
    }
    return found;
  }

  #step(by: 1 | -1): void {
    const within = (v: VBT): VBT[] => (v.isSplit() ? [v, ...v.children.flatMap(within)] : []);
    const targets = within(rootOf(this)).filter((v) => this.#accepts(v));
    const at = this.#target ? targets.indexOf(this.#target) + by : 0;
    this.#aim(targets.at(at % targets.length));
    this.#target?.reveal();
  }
}

function rootOf(v: VBT): VBT {
  return v.parent ? rootOf(v.parent) : v;
}
