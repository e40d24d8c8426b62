import type { Point, Rect } from "@m3ts/geometry";
import type { ScreenType } from "../screenType/ScreenType.ts";

/** Milliseconds on the window system's clock. */
export type TimeStamp = number;

/** Names a screen of a window system. */
export type ScreenID = number;

/** A mouse button: left, middle, right, back and forward. */
export type Button = "MouseL" | "MouseM" | "MouseR" | "Mouse0" | "Mouse1";

/** A key or button that can be held down. `Option` is Alt; `Meta` is Command or Windows. */
export type Modifier = "Shift" | "Lock" | "Control" | "Option" | "Meta" | Button;

/** The keys and buttons that are down. */
export type Modifiers = ReadonlySet<Modifier>;

/** Where the cursor is, as one VBT sees it. */
export interface CursorPosition {
  /** In the VBT's coordinates, or in those of `screen` if `offScreen`. */
  readonly pt: Point.T;
  /** The screen that the cursor is on. */
  readonly screen: ScreenID;
  /** A click here would go to some other VBT. */
  readonly gone: boolean;
  /** The cursor is not on the VBT's screen. */
  readonly offScreen: boolean;
}

/** A transition of one button, told apart by whether any other button is down. */
export type ClickType = "FirstDown" | "OtherDown" | "OtherUp" | "LastUp";

/** The cursor moved. */
export interface PositionRec {
  /** Where it is now. */
  readonly cp: CursorPosition;
  /** When it happened. */
  readonly time: TimeStamp;
  /** What is down after the event. */
  readonly modifiers: Modifiers;
}

/** A button went down or up. */
export interface MouseRec extends PositionRec {
  /** The button. */
  readonly whatChanged: Button;
  /** Its direction, and whether it is part of a chord. */
  readonly clickType: ClickType;
  /** Earlier transitions of this button nearby in time and space: a double click is 0, 1, 2, 3. */
  readonly clickCount: number;
}

/** The wheel turned, or a finger dragged over something that scrolls. */
export interface WheelRec extends PositionRec {
  /** Pixels to scroll by; positive shows what lies to the east or south. */
  readonly delta: Point.T;
}

/** A key went down or up. */
export interface KeyRec {
  /** The key, named as the DOM's `KeyboardEvent.key` does: `"a"`, `" "`, `"Enter"`, `"ArrowUp"`. */
  readonly whatChanged: string;
  /** False when the key came up. */
  readonly wentDown: boolean;
  /** The key has been held down long enough to repeat. */
  readonly repeat: boolean;
  /** When it happened. */
  readonly time: TimeStamp;
  /** What is down after the event. */
  readonly modifiers: Modifiers;
}

/** Text for the owner of the keyboard focus. */
export interface TextRec {
  /**
   * `Typed` and `Pasted` text replaces the selection. `Composing` text is an input method's draft:
   * each replaces the last, and an empty one ends the composition, after which the result arrives
   * as `Typed`. `Cut` has no text, and follows a call of `copy` that returned some.
   */
  readonly kind: "Typed" | "Composing" | "Pasted" | "Cut";
  /** The characters. */
  readonly text: string;
  /** When it happened. */
  readonly time: TimeStamp;
}

/** Something that at most one VBT of a window system owns. Any name will do. */
export type Selection = "KBFocus" | "Source" | "Target" | (string & {});

/** A notice from the window system, or from a VBT that called `putCode`. */
export interface MiscRec {
  /** `Acquired` and `Lost` concern `selection`; `Deleted` goes to every VBT of a closed window. */
  readonly type: "Acquired" | "Lost" | "Deleted" | (string & {});
  /** The selection that the notice is about or was sent through. */
  readonly selection?: Selection;
  /** Whatever the sender added. */
  readonly detail?: unknown;
  /** When it happened. */
  readonly time: TimeStamp;
}

/** A VBT has a new domain. */
export interface ReshapeRec {
  /** The domain now; empty if the VBT is no longer shown. */
  readonly new: Rect.T;
  /** The domain before. */
  readonly prev: Rect.T;
  /** The VBT was marked for redisplay, and no longer is. */
  readonly marked: boolean;
}

/** A VBT has a new screen type, and an empty domain until it is next reshaped. */
export interface RescreenRec {
  /** The screen type now; `undefined` if the VBT was detached. */
  readonly st: ScreenType | undefined;
  /** The screen type before. */
  readonly prev: ScreenType | undefined;
}

/** Whether `cd` is `keys` going down while no Control, Option or Meta key is held. */
export function isPlainKey(cd: KeyRec, ...keys: string[]): boolean {
  const { modifiers } = cd;
  const chord = modifiers.has("Control") || modifiers.has("Option") || modifiers.has("Meta");
  return cd.wentDown && !chord && keys.includes(cd.whatChanged);
}
