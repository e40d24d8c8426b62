/**
 * Children set in lines, like the words of a paragraph. Drag the bar to make the lines break elsewhere.
 * @title PackSplit
 * @group Layout
 * @height 300
 */
import { HVBar, HVSplit, PackSplit, RigidVBT } from "@m3ts/split";
import { Leaf, type VBT } from "@m3ts/trestle";
import { margin, tile } from "../parts.ts";

const words = `ARRAY BEGIN BRANDED CASE CONST EXCEPTION EXPORTS GENERIC
  IMPORT INTERFACE LOCK LOOP METHODS MODULE OBJECT RAISES REVEAL
  TYPECASE UNSAFE WITH`.split(/\s+/);

export default function paragraph(): VBT {
  const lines = new PackSplit(words.map((word) => tile(word)));
  const page = new RigidVBT(margin(lines), {
    Hor: { lo: 40, pref: 100, hi: Infinity },
  });
  const rest = new RigidVBT(new Leaf(), {
    Hor: { lo: 0, pref: 15, hi: 200 },
  });
  return new HVSplit("Hor", [page, new HVBar(), rest]);
}
