import type { Target } from "../text/Hotspot.ts";
import type { Look } from "../text/Look.ts";
import type { ParagraphOptions } from "../text/Paragraph.ts";

/** What a node inherits from the elements around it. */
export interface Context extends ParagraphOptions {
  readonly look: Look;
  readonly target: Target | undefined;
  /** How many boxes it is in: list items, quotations, cells and the like. */
  readonly nesting: number;
  /** How many lists it is in. */
  readonly lists: number;
  readonly inTable: boolean;
}
