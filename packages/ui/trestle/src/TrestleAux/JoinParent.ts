import { type Axis, type Point, Rect } from "@m3ts/geometry";
import { TreeError } from "../errors.ts";
import * as PaintOp from "../resources/PaintOp.ts";
import type { Screen } from "../system/Screen.ts";
import * as Cage from "../vbt/Cage.ts";
import * as deliver from "../vbt/deliver.ts";
import type { MouseRec, PositionRec, RescreenRec, WheelRec } from "../vbt/events.ts";
import * as SizeRange from "../vbt/SizeRange.ts";
import { Leaf } from "../vbt/VBT.ts";

/**
 * A second place where a screen is shown, once `TrestleAux.addParent` has given it one. It scales
 * the screen to fit, and passes the mouse on, so the windows can be used through it.
 */
export class JoinParent extends Leaf {
  #source: Screen | undefined;

  /** The screen that it shows. */
  get source(): Screen | undefined {
    return this.#source;
  }

  /** @internal */
  _show(source: Screen | undefined): void {
    if (source && this.screen && JoinParent.#reaches(this.screen, source)) {
      throw new TreeError(`Screen ${source.id} cannot be shown inside itself.`);
    }
    this.#source?.watchers.delete(this);
    this.#source = source;
    this._state.portal = source && ((pt) => ({ root: source.root, pt: this.#pointOn(source, pt) }));
    source?.watchers.set(this, () =>
      source.root.screen ? this.forceRepaint() : this._show(undefined),
    );
    this.mark();
    this.newShape();
  }

  /** Lets go of the screen if the move has put it inside itself. */
  override rescreen(_cd: RescreenRec): void {
    const source = this.#source;
    this._show(undefined);
    this._show(source);
  }

  /** Any size, and preferably a third of the screen's. */
  override shape(axis: Axis.T): SizeRange.T {
    return SizeRange.stretchy(Rect.size(axis, this.#source?.dom ?? Rect.empty) / 3, 0);
  }

  /** Paints the screen's pixels. */
  override repaint(): void {
    this.paintTint(this.domain, PaintOp.themed("surface"));
    if (this.#source)
      this.paintPixmap(
        { raw: this.#source.capture(), dpi: undefined },
        this.#picture(this.#source),
      );
  }

  /** Passes a click on. */
  override mouse(cd: MouseRec): void {
    const source = this.#source;
    if (source === undefined) return;
    const inner = this.#inward(source, cd);
    if (cd.clickType !== "FirstDown" || !inner.cp.gone) deliver.mouse(source.root, inner);
  }

  /** Passes a position on. */
  override position(cd: PositionRec): void {
    const source = this.#source;
    const dragging = source?.root._state.mouseFocus !== undefined;
    this.setCage(cd.cp.gone && !dragging ? Cage.gone : Cage.empty);
    if (source && !cd.cp.offScreen) deliver.position(source.root, this.#inward(source, cd));
  }

  /** Passes the wheel on. */
  override wheel(cd: WheelRec): boolean {
    return this.#source?.root.wheel(this.#inward(this.#source, cd)) ?? false;
  }

  /** Lets go of the screen. */
  override discard(): void {
    this._show(undefined);
  }

  /** Whether what is painted on `from` also appears on `to`. */
  static #reaches(from: Screen, to: Screen): boolean {
    return (
      from === to ||
      [...from.watchers.keys()].some(({ screen }) => screen && JoinParent.#reaches(screen, to))
    );
  }

  /** The largest rectangle in the middle of the domain that has the screen's proportions. */
  #picture({ dom }: Screen): Rect.T {
    const scale = Math.min(
      Rect.horSize(this.domain) / dom.east,
      Rect.verSize(this.domain) / dom.south,
    );
    if (Rect.isEmpty(dom)) return Rect.empty;
    const size = Rect.fromSize(Math.round(dom.east * scale), Math.round(dom.south * scale));
    return Rect.center(size, Rect.middle(this.domain));
  }

  #pointOn(source: Screen, { h, v }: Point.T): Point.T {
    const picture = this.#picture(source);
    const scale = source.dom.east / (Rect.horSize(picture) || 1);
    return {
      h: Math.floor((h - picture.west) * scale),
      v: Math.floor((v - picture.north) * scale),
    };
  }

  #inward<Rec extends PositionRec>(source: Screen, cd: Rec): Rec {
    const pt = this.#pointOn(source, cd.cp.pt);
    const gone = cd.cp.gone || !Rect.member(pt, source.dom);
    return { ...cd, cp: { pt, gone, screen: source.id, offScreen: false } };
  }
}
