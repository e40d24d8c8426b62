/**
 * A leaf filled with a colour or a repeating bitmap. The paint op says what the bitmap's zeros and ones look like.
 * @title TextureVBT
 * @group Painting
 * @height 280
 */
import { PackSplit, RigidVBT, TextureVBT } from "@m3ts/split";
import { PaintOp, Pixmap, RawPixmap, type VBT } from "@m3ts/trestle";
import { margin } from "../parts.ts";

/** An 8 by 8 texture that is 1 where `rule` holds. */
function texture(rule: (h: number, v: number) => boolean): Pixmap.T {
  const raw = new RawPixmap(1, { west: 0, east: 8, north: 0, south: 8 });
  for (let v = 0; v < 8; v++) {
    for (let h = 0; h < 8; h++) raw.set({ h, v }, Number(rule(h, v)));
  }
  return Pixmap.fromBitmap(raw);
}

export default function textures(): VBT {
  const op = PaintOp.pair(
    PaintOp.themed("selection"),
    PaintOp.themed("accent"),
  );
  const swatches = [
    Pixmap.solid,
    Pixmap.gray,
    Pixmap.empty,
    texture((h, v) => h < 2 && v < 2),
    texture((h, v) => (h + v) % 8 === 0),
    texture((h, v) => h < 4 !== v < 4),
  ].map((txt) => {
    const swatch = new TextureVBT({ op, txt, nwAlign: true });
    return RigidVBT.fromHV(swatch, 30, 30);
  });
  return margin(new PackSplit(swatches, { hgap: 3, vgap: 3 }));
}
