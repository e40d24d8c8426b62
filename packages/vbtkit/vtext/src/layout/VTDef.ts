// The records that layout is described in.

/** What layout needs to know of a font, in pixels. A Trestle `ScrnFont.T` is one. */
export interface Metrics {
  /** The height of a line above the baseline. */
  readonly ascent: number;
  /** The depth of a line below the baseline. */
  readonly descent: number;
  /** How far one grapheme moves the pen. It may be a fraction. */
  advance(grapheme: string): number;
}

/** One screen line. */
export interface VirtualLine {
  /** The index of its first character. */
  readonly from: number;
  /** The index after its last, which may be a new-line. The next line begins here. */
  readonly to: number;
  /**
   * The index after the last character examined to find `to`: no edit from here on can change the
   * line. Seeing the end of the buffer counts as examining one more character.
   */
  readonly max: number;
  /** The line was wrapped: it ends neither in a new-line nor at the end of the buffer. */
  readonly turned: boolean;
  /** The whole pixels needed to show it. A blank that hangs over the edge needs none. */
  readonly width: number;
}

/** The beginning of a screen line, and what it follows from. */
export interface VirtualStart {
  /** The index of the line's first character. */
  readonly at: number;
  /** The characters from `min` up to `max` imply `at`. */
  readonly min: number;
  /** See `min`. */
  readonly max: number;
  /** The line continues a wrapped one: it is neither after a new-line nor first in the buffer. */
  readonly turned: boolean;
}

/** Where a caret is. */
export interface Place {
  /** The number of characters before it. */
  readonly index: number;
  /** Where a line is turned at `index`, the place is the end of that line, not the start of the next. */
  readonly trailing?: boolean | undefined;
}
