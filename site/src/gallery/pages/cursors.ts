/**
 * Point at a tile. A cursor is one of the platform's, found by its CSS or X name, or is made from two bitmaps.
 * @title Cursors
 * @group Painting
 * @height 220
 */
import { PackSplit } from "@m3ts/split";
import { Cursor, RawPixmap, type VBT } from "@m3ts/trestle";
import { margin, tile } from "../parts.ts";

/** The bitmap of the points from `inner` to `outer` away from the middle. */
function ring(inner: number, outer: number): RawPixmap {
  const bounds = { west: -12, east: 13, north: -12, south: 13 };
  const raw = new RawPixmap(1, bounds);
  for (let v = -12; v <= 12; v++) {
    for (let h = -12; h <= 12; h++) {
      const distance = Math.hypot(h, v);
      raw.set({ h, v }, Number(inner <= distance && distance < outer));
    }
  }
  return raw;
}

const target = Cursor.fromRaw({
  plane1: ring(7.5, 10.5),
  plane2: ring(6, 12),
  hotspot: { h: 0, v: 0 },
  color1: { r: 1, g: 1, b: 1 },
  color2: { r: 0, g: 0, b: 0 },
  color3: { r: 0.8, g: 0.15, b: 0.2 },
});

export default function cursors(): VBT {
  const custom = tile("Made from bitmaps", "accent");
  custom.setCursor(target);

  const names = `text wait pointer crosshair move grab help not-allowed
    zoom-in XC_xterm XC_fleur XC_hand2`.split(/\s+/);
  const tiles = names.map((name) => {
    const v = tile(name);
    v.setCursor(Cursor.fromName(name));
    return v;
  });
  return margin(new PackSplit([custom, ...tiles]));
}
