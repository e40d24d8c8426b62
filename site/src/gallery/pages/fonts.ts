/**
 * A line of text in any font. Ask for a font by its traits, or by an X font name as Modula-3 programs do.
 * @title TextVBT and fonts
 * @group Text
 */
import { TextVBT } from "@m3ts/split";
import { Font, type VBT } from "@m3ts/trestle";
import { column } from "../parts.ts";

const samples: [string, Font.T][] = [
  ["The built-in font", Font.builtIn],
  ["Bold, at 22 points", Font.from({ size: 22, weight: "bold" })],
  ["Times italic", Font.fromName("-*-times-medium-i-*-*-*-180-*")],
  ["Courier at 12", Font.fromName("-*-courier-medium-r-*-*-*-120-*")],
  ["The first that exists", Font.fromName("nonesuch", "helvetica")],
  ["Ελληνικά, кириллица, déjà vu", Font.from({ size: 13 })],
];

export default function fonts(): VBT {
  const lines = samples.map(
    ([text, font]) => new TextVBT(text, { font, halign: 0 }),
  );
  return column(...lines);
}
