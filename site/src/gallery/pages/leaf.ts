/**
 * A new widget is a subclass of `Leaf`. This one paints itself, follows the mouse by setting cages,
 * takes the arrow keys, and tells screen readers what it is.
 * @title Your own leaf
 * @group Start
 * @height 290
 */
import { Path, type Point, Rect } from "@m3ts/geometry";
import { Cage, Font, Leaf, PaintOp } from "@m3ts/trestle";
import type * as T from "@m3ts/trestle";
import { margin } from "../parts.ts";

const font = Font.from({ size: 26, weight: "bold" });

class Dial extends Leaf {
  override focusable = true;
  #value = 65;

  set(value: number): void {
    this.#value = Math.max(0, Math.min(100, Math.round(value)));
    this.mark();
  }

  override repaint(): void {
    this.#arc(100, PaintOp.themed("border"));
    this.#arc(this.#value, PaintOp.themed("accent"));
    const [text, { h, v }] = [`${this.#value}`, Rect.middle(this.domain)];
    const west = h - this.textWidth(text, font) / 2;
    this.paintText({ h: west, v: v + this.dip(12) }, text, { font });
    this.paintFocusRing();
  }

  override mouse(cd: T.MouseRec): void {
    this.position(cd);
  }

  override position({ cp, modifiers }: T.PositionRec): void {
    if (!modifiers.has("MouseL") || !this.owns()) return;
    const { h, v } = Rect.middle(this.domain);
    this.set(50 + Math.atan2(cp.pt.h - h, v - cp.pt.v) * 20);
    this.setCage(Cage.fromPosition(cp, { trackOutside: true }));
  }

  override key({ whatChanged, wentDown }: T.KeyRec): boolean {
    const step = { ArrowLeft: -5, ArrowRight: 5 }[whatChanged];
    if (step && wentDown) this.set(this.#value + step);
    return step !== undefined;
  }

  override describe(): T.Accessible {
    const range = { min: 0, max: 100, value: this.#value };
    return { role: "slider", name: "Dial", ...range };
  }

  #arc(to: number, op: PaintOp.T): void {
    const path = new Path().moveTo(this.#at(0));
    for (let n = 0; n <= to; n++) path.lineTo(this.#at(n));
    this.stroke(path, { op, width: this.dip(14) });
  }

  #at(value: number): Point.T {
    const { h, v } = Rect.middle(this.domain);
    const [angle, r] = [(value - 50) / 20, this.dip(100)];
    return { h: h + r * Math.sin(angle), v: v - r * Math.cos(angle) };
  }
}

export default function leaf(): T.VBT {
  return margin(new Dial());
}
