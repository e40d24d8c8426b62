import { show } from "../../../../../tests/support/ui.ts";
import { TextPort } from "../../src/index.ts";

/** The text of `port`, with `|` at the caret, or `[` and `]` around the selection. */
export function marked(port) {
  const { l, r } = port.getSelection();
  return port.getText(0, l) + (l === r ? "|" : `[${port.getText(l, r)}]`) + port.getText(r);
}

/** A port on a screen, with the focus, and the text and selection that `text` marks. */
export function editing(text, options = {}, size = {}) {
  const [l, r] = [
    text.search(/[|[]/),
    text.includes("]") ? text.indexOf("]") - 1 : text.indexOf("|"),
  ];
  const port = new TextPort({ text: text.replace(/[|[\]]/g, ""), ...options });
  const screen = show(port, size);
  port.acquire();
  port.select(l, r);
  return { port, screen };
}

/** A point just inside the character at `index`. */
export function pointOf(port, index) {
  const { west, north } = port.vtext.caretRect({ index });
  return { h: west + 1, v: north + 5 };
}
