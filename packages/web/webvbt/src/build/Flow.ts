import type { VBT } from "@m3ts/trestle";
import { type Block, Stack } from "../blocks/Stack.ts";
import { Paragraph, type ParagraphOptions } from "../text/Paragraph.ts";
import type { Inline } from "../text/prose.ts";
import type { Outline } from "./Outline.ts";

/** Gathers inlines into paragraphs, and those and other blocks into a column. */
export class Flow {
  readonly #outline: Outline;
  readonly #blocks: Block[] = [];
  #open: { readonly inlines: Inline[]; readonly options: ParagraphOptions } | undefined;
  #gap = 0;

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** The space that is owed after the last block. */
  get gap(): number {
    return this.#gap;
  }

  /** Continues the paragraph, or begins one with `options`. White space alone begins none. */
  addInline(inline: Inline, options: ParagraphOptions): void {
    const { content, look } = inline;
    if (
      typeof content !== "string" ||
      (look.verbatim ? content !== "" : /[^ \t\n\f\r]/.test(content))
    ) {
      this.#open ??= { inlines: [], options };
      this.#outline.meet(inline);
    }
    this.#open?.inlines.push(inline);
  }

  /** Ends the paragraph, and leaves at least `gap` CSS pixels before whatever comes next. */
  space(gap: number): void {
    if (this.#open) {
      const { inlines, options } = this.#open;
      const paragraph = new Paragraph(inlines, options);
      this.#open = undefined;
      this.#outline.add(paragraph, inlines);
      this.addBlock(paragraph, options.level);
    }
    this.#gap = Math.max(this.#gap, gap);
  }

  /** Adds `vbt`, which is a heading if it has a `level`. Call `space` before building it. */
  addBlock(vbt: VBT, level?: number): void {
    // A heading belongs to what follows it, so it stays close whatever that asks for.
    const afterHeading = level === undefined && this.#blocks.at(-1)?.level !== undefined;
    this.#blocks.push({ vbt, gap: afterHeading ? Math.min(this.#gap, 8) : this.#gap, level });
    this.#gap = 0;
  }

  /** Everything that was added. */
  blocks(): readonly Block[] {
    this.space(0);
    return this.#blocks;
  }

  /** Everything that was added, as one VBT. */
  toVBT(): VBT {
    const blocks = this.blocks();
    return blocks.length === 1 ? blocks[0]!.vbt : new Stack(blocks);
  }
}
