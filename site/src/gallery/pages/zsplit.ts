/**
 * Children that overlap. Drag a card: it is lifted to the top, and only the pixels that it uncovers
 * and covers are painted. The badge is chained to the south-east corner, and follows it on a resize.
 * @title ZSplit
 * @group Layout
 * @height 380
 */
import { Point, Rect } from "@m3ts/geometry";
import { ReshapeControl, RigidVBT, ZSplit } from "@m3ts/split";
import { Cursor, Filter } from "@m3ts/trestle";
import type { BrowserScreen } from "@m3ts/screens";
import { Cage, type MouseRec, type PositionRec } from "@m3ts/trestle";
import { tile } from "../parts.ts";

const table = new ZSplit(tile("", "desktop"));

class Card extends Filter {
  #grip: Point.T | undefined;

  override mouse({ clickType, cp }: MouseRec): void {
    const grip = Point.sub(cp.pt, Rect.northWest(this.domain));
    this.#grip = clickType === "FirstDown" ? grip : undefined;
    if (this.#grip) table.lift(this);
    this.setCage(Cage.empty);
  }

  override position({ cp }: PositionRec): void {
    this.setCursor(Cursor.fromName("grab"));
    if (this.#grip === undefined) return;
    table.moveChild(this, Point.sub(cp.pt, this.#grip));
    this.setCage(Cage.empty);
  }
}

export default function cards(screen: BrowserScreen): void {
  screen.install(table, { at: "fill" });
  screen.trestle.flush();

  (["bg", "selection", "accent"] as const).forEach((color, n) => {
    const face = RigidVBT.fromHV(tile(`Card ${n + 1}`, color), 46, 30);
    const corner = { h: table.dip(32 + 76 * n), v: table.dip(32 + 80 * n) };
    table.insertAt(new Card(face), corner, { shadow: true });
  });

  const badge = tile("Chained", "surface");
  const { east, south } = Rect.inset(table.domain, table.dip(12));
  const at = { h: east - table.dip(76), v: south - table.dip(30) };
  table.insertAt(badge, at, { alt: "Bot" });
  table.setReshapeControl(badge, ReshapeControl.chained("E", "S"));
}
