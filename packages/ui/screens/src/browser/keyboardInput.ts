// Turns the DOM's key, input-method and clipboard events into those of a window system.
import type { Modifier, Trestle } from "@m3ts/trestle";

/** The modifier keys that `event` says are down. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifier[] {
  // Windows reports AltGr, which only chooses characters, as Control and Alt.
  const graphic = event.getModifierState("AltGraph");
  const states: [Modifier, boolean][] = [
    ["Shift", event.shiftKey],
    ["Control", event.ctrlKey && !graphic],
    ["Option", event.altKey && !graphic],
    ["Meta", event.metaKey],
    ["Lock", event.getModifierState("CapsLock")],
  ];
  return states.filter(([, down]) => down).map(([modifier]) => modifier);
}

/** What soft keyboards send in place of keys. */
const keysOfEdits = new Map([
  ["deleteContentBackward", "Backspace"],
  ["deleteContentForward", "Delete"],
  ["insertLineBreak", "Enter"],
  ["insertParagraph", "Enter"],
]);

/** Reports keys within `host`, and text entered in its hidden `field`, to `trestle`. */
export function listenToKeyboard(
  host: HTMLElement,
  field: HTMLTextAreaElement,
  trestle: Trestle,
  signal: AbortSignal,
): void {
  const { keyboard } = trestle;
  const options = { signal };
  /** The last key went to the VBTs as a key, so the edit that it causes is no second one. */
  let keyReported = false;

  const onKey = (event: KeyboardEvent): void => {
    const wentDown = event.type === "keydown";
    const hidden = event.isComposing || ["Process", "Unidentified", "Dead"].includes(event.key);
    keyReported = wentDown && !hidden;
    if (hidden) return;
    const modifiers = modifiersOf(event);
    if (keyboard.key({ key: event.key, wentDown, repeat: event.repeat, modifiers }))
      event.preventDefault();
    else if (wentDown && event.key === "Tab") host.focus({ preventScroll: true });
    else if (wentDown && event.target !== field && types(event.key, modifiers))
      keyboard.text("Typed", event.key);
  };
  host.addEventListener("keydown", onKey, options);
  host.addEventListener("keyup", onKey, options);

  field.addEventListener(
    "beforeinput",
    (event) => {
      if (event.isComposing || event.inputType.includes("Composition")) return;
      event.preventDefault();
      const key = keysOfEdits.get(event.inputType);
      if (event.data !== null) keyboard.text("Typed", event.data);
      else if (key !== undefined && !keyReported) {
        for (const wentDown of [true, false]) keyboard.key({ key, wentDown });
      }
    },
    options,
  );
  field.addEventListener(
    "compositionupdate",
    ({ data }) => keyboard.text("Composing", data),
    options,
  );
  field.addEventListener(
    "compositionend",
    ({ data }) => {
      field.value = "";
      keyboard.text("Composing", "");
      if (data !== "") keyboard.text("Typed", data);
    },
    options,
  );

  // Unless the field has the focus, the browser sends these to the document.
  for (const type of ["copy", "cut", "paste"] as const) {
    host.ownerDocument.addEventListener(
      type,
      (event) => {
        if (!host.matches(":focus-within") || event.clipboardData === null) return;
        if (type === "paste") keyboard.text("Pasted", event.clipboardData.getData("text/plain"));
        else {
          const text = keyboard[type]();
          if (text === undefined) return;
          event.clipboardData.setData("text/plain", text);
        }
        event.preventDefault();
      },
      options,
    );
  }
}

function types(key: string, modifiers: readonly Modifier[]): boolean {
  return (
    Array.from(key).length === 1 && !modifiers.includes("Control") && !modifiers.includes("Meta")
  );
}
