import type { ChoiceGroup } from "@m3ts/lego";
import type { VBT } from "@m3ts/trestle";

/** A name and its value. */
export type Entry = readonly [name: string, value: string];

/** A form that the user has sent. */
export interface Submission {
  /** Whether the fields go in the URL's query or in a body. */
  readonly method: "GET" | "POST";
  /** The absolute URL to send it to. */
  readonly action: string;
  /** How a body is to be encoded. */
  readonly enctype: "application/x-www-form-urlencoded" | "multipart/form-data" | "text/plain";
  /** The names and values, in the page's order. Lines end in CRLF. */
  readonly fields: readonly (readonly [name: string, value: string])[];
}

/** An `<input>`, `<button>`, `<select>` or `<textarea>`. */
export interface Control {
  /** What shows it, unless it is hidden, an image, or a button for a script. */
  readonly vbt?: VBT;
  /** What it submits under its name. */
  values?(): readonly string[];
  /** Goes back to what the markup says. */
  reset?(): void;
}

/** What a control can ask of the form that it is in. */
export interface Form {
  /** Submits, as the control's own button. */
  press(): void;
  /** Submits, as Enter does in a field. */
  enter(): void;
  reset(): void;
  /** The radio buttons called `name`. */
  group(name: string): ChoiceGroup;
}
