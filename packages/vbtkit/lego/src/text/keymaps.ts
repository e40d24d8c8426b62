// Which key does what. Cut, copy and paste are not here: the platform itself turns keys into those.
import type { KeyRec } from "@m3ts/trestle";
import type { Command, Motion } from "./commands.ts";

/** A convention for editing keys: that of Windows and Linux, or that of Apple's systems. */
export type Model = "PC" | "Mac";

type Bindings = [chord: string, command: Command][];

/** Two keys that move back and forth, and with Shift select. */
function moves(back: string, forth: string, by: Motion["by"]): Bindings {
  return [
    ...pair("Move", back, forth, by),
    ...pair("Select", `Shift+${back}`, `Shift+${forth}`, by),
  ];
}

function pair(
  name: "Move" | "Select" | "Erase",
  back: string,
  forth: string,
  by: Motion["by"],
): Bindings {
  return [
    [back, { name, motion: { by, direction: -1 } }],
    [forth, { name, motion: { by, direction: 1 } }],
  ];
}

function common(command: string, word: string): Bindings {
  return [
    ...moves("ArrowLeft", "ArrowRight", "Char"),
    ...moves(`${word}+ArrowLeft`, `${word}+ArrowRight`, "Word"),
    ...moves("ArrowUp", "ArrowDown", "Line"),
    ...moves("PageUp", "PageDown", "Page"),
    ...moves("Home", "End", "LineEnd"),
    ...pair("Erase", "Backspace", "Delete", "Char"),
    ...pair("Erase", `${word}+Backspace`, `${word}+Delete`, "Word"),
    ["Shift+Backspace", { name: "Erase", motion: { by: "Char", direction: -1 } }],
    [`${command}+a`, { name: "SelectAll" }],
    [`${command}+z`, { name: "Undo" }],
    [`Shift+${command}+z`, { name: "Redo" }],
  ];
}

const bindings: Record<Model, () => Bindings> = {
  PC: () => [
    ...common("Control", "Control"),
    ...moves("Control+Home", "Control+End", "TextEnd"),
    ["Control+y", { name: "Redo" }],
  ],
  Mac: () => [
    ...common("Meta", "Option"),
    ...moves("Meta+ArrowLeft", "Meta+ArrowRight", "LineEnd"),
    ...moves("Meta+ArrowUp", "Meta+ArrowDown", "TextEnd"),
    ...moves("Option+ArrowUp", "Option+ArrowDown", "ParagraphEnd"),
    ...pair("Erase", "Meta+Backspace", "Meta+Delete", "LineEnd"),
    ...moves("Control+b", "Control+f", "Char"),
    ...moves("Control+p", "Control+n", "Line"),
    ...moves("Control+a", "Control+e", "ParagraphEnd"),
    ...pair("Erase", "Control+h", "Control+d", "Char"),
    ["Control+k", { name: "Kill", motion: { by: "ParagraphEnd", direction: 1 } }],
    ["Control+y", { name: "Yank" }],
  ],
};

const keymaps: Partial<Record<Model, ReadonlyMap<string, Command>>> = {};

/** What `cd` does in `model`, if anything. */
export function commandOf(cd: KeyRec, model: Model): Command | undefined {
  const { whatChanged: key, modifiers } = cd;
  const held = (["Shift", "Control", "Option", "Meta"] as const).filter((m) => modifiers.has(m));
  const chord = [...held, key.length === 1 ? key.toLowerCase() : key].join("+");
  return (keymaps[model] ??= new Map(bindings[model]())).get(chord);
}

/** The model of the browser's platform. Without a page it is `PC`, the same on every machine. */
export function platformModel(): Model {
  const { document, navigator } = globalThis as {
    document?: unknown;
    navigator?: { platform?: string };
  };
  return document !== undefined && /^(Mac|iP)/.test(navigator?.platform ?? "") ? "Mac" : "PC";
}
