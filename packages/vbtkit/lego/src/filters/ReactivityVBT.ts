import { Rect, Region } from "@m3ts/geometry";
import { Cursor, Filter, PaintOp, type ScreenType, type VBT } from "@m3ts/trestle";
import { MultiClass } from "../multi/MultiClass.ts";

/** Working; deaf to the user; deaf and faded; or not there, though it keeps its room. */
export type Reactivity = "Active" | "Passive" | "Dormant" | "Vanish";

/** A multi-filter that can take its child out of use. */
export class ReactivityVBT extends Filter {
  readonly #gate: Filter;
  #state: Reactivity = "Active";
  #cursor = Cursor.dontCare;

  /** Makes a filter over `child`, in the state `state`. */
  constructor(child: VBT | undefined, state: Reactivity = "Active") {
    const gate = new Filter(child);
    super(gate);
    this.#gate = gate;
    MultiClass.be(this, gate);
    this.set(state);
  }

  /** The state. */
  get(): Reactivity {
    return this.#state;
  }

  /** The cursor that was given with the state. */
  getCursor(): Cursor.T {
    return this.#cursor;
  }

  /** Changes the state, and the cursor that is shown over the child. */
  set(state: Reactivity, cursor: Cursor.T = Cursor.dontCare): void {
    this.setCursor((this.#cursor = cursor));
    if (state === this.#state) return;
    this.#state = state;
    this.#gate.inert = state !== "Active";
    this.rescreenChildren();
    this.mark();
  }

  /** Paints the child, and over a dormant one calls `paintDormant`. */
  override repaint(region: Region.T): void {
    super.repaint(region);
    if (this.#state === "Dormant") this.paintDormant(Region.boundingBox(region));
  }

  /** All of a dormant child. */
  override overlay(): Region.T {
    return this.#state === "Dormant" ? Region.fromRect(this.domain) : Region.empty;
  }

  /** Fades `rect`, by default with the theme's veil. */
  protected paintDormant(rect: Rect.T): void {
    this.paintTint(rect, PaintOp.themed("veil"));
  }

  /** Inert controls veil themselves, but here that is for the state to decide. */
  protected override childScreenType(st: ScreenType): ScreenType {
    return this.#gate.inert ? st.themed({ veil: "#00000000" }) : st;
  }

  /** Gives the child the whole domain, unless it has vanished. */
  protected override layout(): void {
    this.reshapeChild(this.#gate, this.#state === "Vanish" ? Rect.empty : this.domain);
  }
}
