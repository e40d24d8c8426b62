/**
 * Intervals mark runs of text, and stay with their characters as you edit. Lines turn at blanks
 * and hyphens, and never inside a grapheme.
 * @title Intervals
 * @group Text
 * @height 220
 */
import { TextEditVBT } from "@m3ts/lego";
import { Font, type VBT } from "@m3ts/trestle";
import { margin } from "../parts.ts";

const styles = ["Highlight", "Inverse", "Gray", "Underline", "Box"] as const;

const text = `An interval can be a Highlight or its Inverse, \
turn its text Gray, or draw an Underline or a Box.

Tabs\tline\tup
in\tany\tfont.`;

export default function intervals(): VBT {
  const font = Font.from({ family: "serif", size: 12 });
  const edit = new TextEditVBT({ text, font, tabSize: 16, label: "Sample" });
  for (const style of styles) {
    const at = text.indexOf(style);
    edit.tp.vtext.createInterval(at, at + style.length, { style });
  }
  return margin(edit);
}
