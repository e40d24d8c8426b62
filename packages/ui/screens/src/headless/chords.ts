import type { Modifier } from "@m3ts/trestle";

const modifiersByName = new Map<string, Modifier>([
  ["Shift", "Shift"],
  ["Control", "Control"],
  ["Option", "Option"],
  ["Alt", "Option"],
  ["Meta", "Meta"],
]);

/** Reads a key with its modifiers, such as `"Control+Shift+Home"` or `"Control++"`. */
export function parseChord(chord: string): { key: string; modifiers: Modifier[] } {
  const names = chord.split(/\+(?=.)/);
  const key = names.pop()!;
  const modifiers = names.map((name) => {
    const modifier = modifiersByName.get(name);
    if (modifier) return modifier;
    throw new RangeError(`"${name}" in "${chord}" is not Shift, Control, Option, Alt or Meta.`);
  });
  return { key: key === "Space" ? " " : key, modifiers };
}
