// A text literal is a string like any other text, so its methods are those of Text.

import * as Text from "../Text.ts";

export {
  cat as concat,
  getChar as textLitGetChar,
  getWideChar as textLitGetWideChar,
} from "../Text.ts";

/** A text that the compiler made. */
export type TextLiteral = Text.T;

/** How a text is stored. */
export interface TextInfo {
  /** Its characters, side by side. */
  readonly start: string;
  /** How many there are. */
  readonly length: number;
  /** Whether any is a WIDECHAR. */
  readonly wide: boolean;
}

/** All of `texts`, end to end. */
export function multiCat(texts: readonly Text.T[]): Text.T {
  return texts.reduce(Text.cat, "");
}

/** Describes `t`. */
export function textLitInfo(t: TextLiteral): TextInfo {
  return { start: t, length: Text.length(t), wide: Text.hasWideChars(t) };
}

/** Copies as many CHARs of `t` as fit, from `start` on, into `a`. */
export function textLitGetChars(t: TextLiteral, a: Uint8Array, start: number): void {
  Text.setChars(a, t, start);
}

/** Copies as many characters of `t` as fit, from `start` on, into `a`. */
export function textLitGetWideChars(t: TextLiteral, a: Uint16Array, start: number): void {
  Text.setWideChars(a, t, start);
}
