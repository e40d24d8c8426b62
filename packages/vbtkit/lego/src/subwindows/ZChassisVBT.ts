import { type Axis, Rect } from "@m3ts/geometry";
import { BorderedVBT, HVSplit, TextVBT } from "@m3ts/split";
import {
  type Accessible,
  Filter,
  Font,
  isPlainKey,
  type KeyRec,
  Leaf,
  PaintOp,
  type ReshapeRec,
  SizeRange,
  tabStops,
  type VBT,
} from "@m3ts/trestle";
import { ColorVBT } from "../color/ColorVBT.ts";
import { ShadowedFeedbackVBT } from "../feedback/ShadowedFeedbackVBT.ts";
import { FlexVBT } from "../filters/FlexVBT.ts";
import { MultiClass } from "../multi/MultiClass.ts";
import { SwitchVBT } from "../switches/SwitchVBT.ts";
import { ZGrowVBT, ZMoveVBT } from "./handles.ts";
import { type ZChildOptions, ZChildVBT } from "./ZChildVBT.ts";

/** The banner and the place of a chassis. */
export interface ZChassisOptions extends ZChildOptions {
  /** What the banner shows. */
  readonly title?: VBT | string | undefined;
  /** Whether it has a close button, and closes on Escape; true unless given. */
  readonly closable?: boolean | undefined;
  /** Called after the user has closed it. */
  readonly onClose?: (() => void) | undefined;
}

/** A stroke from one point to another, in CSS pixels from the middle of an icon. */
type Stroke = readonly [h1: number, v1: number, h2: number, v2: number];

class Icon extends Leaf {
  readonly #strokes: readonly Stroke[];
  readonly #name: string | undefined;

  constructor(strokes: readonly Stroke[], name?: string) {
    super();
    [this.#strokes, this.#name] = [strokes, name];
  }

  override shape(axis: Axis.T): SizeRange.T {
    const size = this.dip(20, axis);
    return axis === "Hor" ? SizeRange.fixed(size) : SizeRange.stretchy(size);
  }

  override repaint(): void {
    const { h, v } = Rect.middle(this.domain);
    const pen = { op: PaintOp.themed("muted"), width: this.dip(1.4) };
    for (const stroke of this.#strokes) {
      const [h1, v1, h2, v2] = stroke.map((n) => this.dip(n));
      this.line({ h: h + h1!, v: v + v1! }, { h: h + h2!, v: v + v2! }, pen);
    }
  }

  override describe(): Accessible | undefined {
    return this.#name === undefined ? undefined : { role: "text", name: this.#name };
  }
}

const cross: readonly Stroke[] = [
  [-4, -4, 4, 4],
  [-4, 4, 4, -4],
];
const ridges: readonly Stroke[] = [
  [-4, 4, 4, -4],
  [1, 4, 4, 1],
];

/** A subwindow with a banner to drag, a handle to resize it, and a close button. A multi-filter. */
export class ZChassisVBT extends ZChildVBT {
  /** Called after the user has closed it. */
  onClose: (() => void) | undefined;
  readonly #closable: boolean;
  readonly #title: VBT;
  readonly #slot: Filter;
  #wantsFocus = false;

  /** Makes a chassis around `child`. */
  constructor(child: VBT | undefined, options: ZChassisOptions = {}) {
    super(undefined, options);
    const { title = "", closable = true } = options;
    this.onClose = options.onClose;
    this.#closable = closable;
    const bold = { font: Font.from({ weight: "bold" }), halign: 0, hmargin: 2 };
    this.#title = typeof title === "string" ? new TextVBT(title, bold) : title;
    const close = new ShadowedFeedbackVBT(new Icon(cross, "Close"), { flat: true });
    const banner = new HVSplit("Hor", [
      new ZMoveVBT(new FlexVBT(this.#title, FlexVBT.stretchy)),
      new ZGrowVBT(new Icon(ridges)),
      closable ? new SwitchVBT(close, () => this.#dismiss()) : undefined,
    ]);
    const padded = new BorderedVBT(banner, { size: 0.8, op: PaintOp.transparent });
    const slot = (this.#slot = new Filter(child));
    const column = new HVSplit("Ver", [
      FlexVBT.fromAxis(new ColorVBT(padded, { bg: "surface" }), "Ver", { shrink: 0, stretch: 0 }),
      slot,
    ]);
    this.addChild(new BorderedVBT(column, { size: 0.26, op: PaintOp.themed("windowBorder") }));
    MultiClass.be(this, slot);
  }

  /** Shows it. If it was closed, its first control takes the keyboard focus. */
  override pop(forcePlace = false): void {
    this.#wantsFocus ||= !this.isOpen && this.trestle !== undefined;
    super.pop(forcePlace);
  }

  /** Takes the focus, once there are controls on the screen to take it. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    if (this.#wantsFocus) (tabStops(this.#slot)[0] ?? tabStops(this)[0])?.acquire();
    this.#wantsFocus = false;
  }

  /** Closes on Escape. */
  override key(cd: KeyRec): boolean {
    if (!this.#closable || !isPlainKey(cd, "Escape")) return false;
    this.#dismiss();
    return true;
  }

  /** A dialog, named by its title. */
  override describe(): Accessible {
    return { role: "dialog", name: wordsIn(this.#title).join(" ") };
  }

  #dismiss(): void {
    ZChildVBT.around(this)?.close();
    this.onClose?.();
  }
}

function wordsIn(v: VBT): string[] {
  if (v instanceof TextVBT) return [v.get()];
  return v.isSplit() ? v.children.flatMap(wordsIn) : [];
}
