import type { Rect } from "@m3ts/geometry";
import type { VBT } from "./VBT.ts";

/** What a VBT tells assistive technology about itself. The fields are those of WAI-ARIA. */
export interface Accessible {
  /** An ARIA role such as `"button"` or `"listbox"`, or `"text"` for plain words. */
  readonly role: string;
  /** The label. Controls such as buttons are otherwise named by the text inside them. */
  readonly name?: string | undefined;
  /** The content of a text box, or the position of a slider. */
  readonly value?: string | number | undefined;
  /** The least `value`. */
  readonly min?: number | undefined;
  /** The greatest `value`. */
  readonly max?: number | undefined;
  /** The state of a check box or radio button. */
  readonly checked?: boolean | undefined;
  /** The state of an option or a tab. */
  readonly selected?: boolean | undefined;
  /** Whether the menu or section that this controls is open. */
  readonly expanded?: boolean | undefined;
  /** Whether the control ignores the user. Everything inside an `inert` VBT does. */
  readonly disabled?: boolean | undefined;
  /** Other ARIA attributes, without their prefix: `{ level: 2, multiline: true }`. */
  readonly aria?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** Things that the VBT paints itself, such as the visible rows of a list. */
  readonly parts?: readonly AccessiblePart[] | undefined;
}

/** A piece of a VBT that has a role of its own. */
export interface AccessiblePart extends Accessible {
  /** Where it is, in the VBT's coordinates. */
  readonly rect: Rect.T;
  /** The keyboard acts on this part while the VBT has the focus. */
  readonly active?: boolean | undefined;
  /** Does what a click on the part would. */
  readonly activate?: (() => void) | undefined;
}

/** A node of the tree that a screen shows to assistive technology. */
export interface AccessibleNode extends Omit<Accessible, "parts"> {
  /** The VBT described, or the one that this is a part of. */
  readonly vbt: VBT;
  /** Which of the VBT's parts this is, if any. */
  readonly part: number | undefined;
  /** The visible extent, in screen coordinates. */
  readonly rect: Rect.T;
  /** The VBT has the keyboard focus, and this is it or its active part. */
  readonly focused: boolean;
  /** Does what a click would. */
  readonly activate: () => void;
  /** The nodes inside this one. */
  readonly children: readonly AccessibleNode[];
}
