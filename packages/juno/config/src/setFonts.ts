import { AnchorHelpVBT, ListVBT, MultiClass, TextEditVBT, TextPainter, TextPort } from "@m3ts/lego";
import { AnchorBtnVBT, TextVBT } from "@m3ts/split";
import type { VBT } from "@m3ts/trestle";
import type { Settings } from "./Settings.ts";

/** Gives the editors under `root` the code font, and all other text the text font. */
export function setFonts(root: VBT, { textFont, codeFont }: Settings): void {
  // A set visits what is added to it meanwhile, and each VBT once.
  const tree = new Set([root]);
  for (const v of tree) {
    if (v instanceof TextEditVBT) {
      v.tp.font = codeFont;
      continue;
    }
    if (v instanceof TextVBT) v.setFont(textFont);
    if (v instanceof TextPort) v.font = textFont;
    if (v instanceof ListVBT && v.painter instanceof TextPainter) v.painter.setFont(v, textFont);
    for (const part of partsOf(v)) tree.add(part);
  }
}

/** The children of `v`, and what it shows only at times, such as a menu. */
function partsOf(v: VBT): VBT[] {
  return [
    ...(v.isSplit() ? v.children : []),
    ...(MultiClass.resolve(v)?.children() ?? []),
    ...(v instanceof AnchorBtnVBT ? [v.menu] : []),
    ...(v instanceof AnchorHelpVBT ? [v.help] : []),
  ];
}
