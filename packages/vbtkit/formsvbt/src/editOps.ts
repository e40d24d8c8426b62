import type { TextPort } from "@m3ts/lego";

/**
 * The commands that `attachEditOps` can give to buttons. Those that find select another occurrence
 * of the selected text, going round at the ends.
 */
export type EditOp =
  | "cut"
  | "copy"
  | "paste"
  | "clear"
  | "selectAll"
  | "undo"
  | "redo"
  | "findFirst"
  | "findNext"
  | "findPrev";

/** Does `op` in `port`, as the user might. */
export async function edit(port: TextPort, op: EditOp): Promise<void> {
  const { clipboard, clock } = port.trestle ?? {};
  const time = clock?.now() ?? 0;
  if (op === "selectAll") port.select();
  else if (op === "undo" || op === "redo") {
    if (!port.readOnly) port[op]();
  } else if (op === "findFirst" || op === "findNext" || op === "findPrev") find(port, op);
  else if (op === "paste")
    port.textInput({ kind: "Pasted", text: (await clipboard?.readText()) ?? "", time });
  else {
    const text = port.copy();
    if (text === undefined) return;
    const written = op === "clear" ? undefined : clipboard?.writeText(text);
    if (op !== "copy") port.textInput({ kind: "Cut", text: "", time });
    await written;
  }
}

function find(port: TextPort, op: Extract<EditOp, `find${string}`>): void {
  const [text, wanted, { l, r }] = [port.getText(), port.copy(), port.getSelection()];
  if (wanted === undefined) return;
  const backwards = op === "findPrev";
  const near = backwards
    ? text.slice(0, l).lastIndexOf(wanted)
    : text.indexOf(wanted, op === "findNext" ? r : 0);
  const at = near >= 0 ? near : backwards ? text.lastIndexOf(wanted) : text.indexOf(wanted);
  port.select(at, at + wanted.length);
  port.normalize();
}
