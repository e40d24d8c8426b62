import { type Axis, Point, Rect } from "@m3ts/geometry";
import { ViewportVBT } from "@m3ts/lego";
import {
  type Accessible,
  Filter,
  Font,
  type MouseRec,
  type Pixmap,
  type ReshapeRec,
  SizeRange,
} from "@m3ts/trestle";
import { Box, padding } from "./blocks/Box.ts";
import { Stack } from "./blocks/Stack.ts";
import { Zipper } from "./blocks/Zipper.ts";
import { Builder } from "./build/Builder.ts";
import type { Outline } from "./build/Outline.ts";
import type { Submission } from "./forms/Form.ts";
import { Forms } from "./forms/Forms.ts";
import type * as HTML from "./HTML/index.ts";
import { Finder } from "./search.ts";
import type { ImageVBT } from "./text/ImageVBT.ts";
import { TypeCase } from "./text/Look.ts";
import type { Paragraph } from "./text/Paragraph.ts";
import { resolver, splitFragment } from "./urls.ts";

/** How to show a document. */
export interface HTMLVBTOptions {
  /** Where it came from, which its links are relative to; `"text:"` unless given. */
  readonly url?: string | undefined;
  /** Shows each image's `alt` text, and waits for none. */
  readonly useAlt?: boolean | undefined;
  /** Sets everything in one fixed-width font. */
  readonly singleFont?: boolean | undefined;
  /** Each heading folds and unfolds its section. */
  readonly zippers?: boolean | undefined;
  /** True unless given. Without a bar, the wheel and the keys still scroll. */
  readonly scrollBar?: boolean | undefined;
}

/** In CSS pixels: the widest that a page asks to be. */
const preferredWidth = 760;

/**
 * Shows a parsed document, wrapped to its own width. It fetches nothing: it names the `images` that
 * it wants, and reports what the user does through the methods that a subclass overrides.
 */
export class HTMLVBT extends Filter {
  /** The document. */
  readonly html: HTML.T;
  readonly #content: Box;
  readonly #viewport: ViewportVBT;
  readonly #outline: Outline;
  readonly #images: ReadonlyMap<string, readonly ImageVBT[]>;
  readonly #finder = new Finder();
  #found: Paragraph | undefined;
  /** The last jump, and the offset that it led to; none while it waits for a layout. */
  #jump: { readonly scroll: () => void; readonly offset?: Point.T } | undefined;

  /** Makes a VBT that shows `html`. */
  constructor(html: HTML.T, options: HTMLVBTOptions = {}) {
    super();
    const {
      url = "text:",
      useAlt = false,
      singleFont = false,
      zippers = false,
      scrollBar = true,
    } = options;
    const [type, resolve] = [new TypeCase(singleFont), resolver(url, html.base)];
    const forms = new Forms(html.body, {
      font: singleFont ? type.body.font : Font.builtIn,
      resolveAction: (action) => resolve(action.trim() || splitFragment(url).address),
      submit: (submission) => this.form(submission),
      query: (typein) => this.isindex(typein),
    });
    const follow = (link: string, cd: MouseRec | undefined, at: Point.T | undefined): void =>
      cd && at ? this.ismap(link, at, cd) : this.hotlink(link, cd);
    const builder = new Builder({ type, forms, resolve, useAlt, follow });
    const blocks = builder.build(html.body).blocks();
    this.html = html;
    this.#outline = builder.outline;
    this.#images = builder.images;
    this.#content = new Box(new Stack(zippers ? Zipper.sections(blocks) : blocks), padding(24, 20));
    this.#viewport = new ViewportVBT(new Narrowable(this.#content), {
      scrollStyle: scrollBar ? "VerOnly" : "NoScroll",
      reflow: true,
    });
    this.addInitialChildren([this.#viewport]);
  }

  // What a subclass overrides. By default each does nothing.

  /** The user chose the link to `url`, which is absolute. `cd` is the click, unless it was a key. */
  hotlink(_url: string, _cd: MouseRec | undefined): void {}

  /** The user clicked the image map of `url` at `pt`, in CSS pixels from its corner. */
  ismap(_url: string, _pt: Point.T, _cd: MouseRec): void {}

  /** The user pressed Enter in the field of an `<isindex>`. */
  isindex(_typein: string): void {}

  /** The user sent a form. */
  form(_submission: Submission): void {}

  // What a client calls.

  /** The absolute URLs of the images that the page shows, each once, in order. */
  get images(): string[] {
    return [...this.#images.keys()];
  }

  /** Shows `pixmap` for the image at `url`, or without one its `alt` text. */
  putImage(url: string, pixmap: Pixmap.T | undefined): void {
    for (const image of this.#images.get(url) ?? []) image.put(pixmap);
    // The image may push away what the user was sent to, unless they have left it already.
    const jump = this.#jump;
    if (jump?.offset === undefined || !Point.equal(jump.offset, this.offset)) return;
    // Waiting lets one layout serve all the images that are put together.
    queueMicrotask(() => this.#jump === jump && this.#jumpTo(jump.scroll));
  }

  /** How far the page is scrolled, in pixels. */
  get offset(): Point.T {
    return this.#viewport.offset;
  }

  /** Scrolls to an earlier `offset`. */
  scrollTo(offset: Point.T): void {
    this.#jumpTo(() => this.#viewport.scrollTo(offset));
  }

  /** Scrolls to the element whose `id` or `name` is `fragment`. Returns whether there is one. */
  goTo(fragment: string): boolean {
    const place = this.#outline.find(fragment) ?? this.#outline.find(unescaped(fragment));
    if (typeof place === "object") {
      const { paragraph, inline } = place;
      this.#show(paragraph, () => {
        const lo = paragraph.indexOf(inline);
        const { north } = paragraph.rectOf({ lo, hi: lo + 1 });
        // A rectangle as tall as the view can be shown only by putting its top at the top.
        const corner = { h: paragraph.domain.west, v: north - this.dip(12, "Ver") };
        return Rect.fromCorner(corner, 1, Rect.verSize(this.domain));
      });
    } else if (place === "End") this.scrollTo({ h: 0, v: Infinity });
    else if (/^(?:top)?$/i.test(fragment)) this.scrollTo(Point.origin);
    else return false;
    return true;
  }

  /**
   * Returns whether `pattern` is in the text, whatever its case. The match is marked and scrolled
   * to; the same pattern again finds the next. `""` clears the mark.
   */
  search(pattern: string): boolean {
    const { paragraphs } = this.#outline;
    const match = this.#finder.find(
      pattern,
      paragraphs.map(({ text }) => text),
    );
    this.#found?.highlight(undefined);
    const paragraph = (this.#found = match && paragraphs[match.text]);
    if (paragraph === undefined || match === undefined) return false;
    paragraph.highlight(match);
    this.#show(paragraph, () =>
      Rect.inset(paragraph.rectOf(match), -Math.min(this.dip(48), Rect.verSize(this.domain) >> 2)),
    );
    return true;
  }

  /** Any size, but best of all the height of the whole page at the width `n`. */
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const whole = super.shape("Hor", 0).pref;
    const width = Math.min(whole, this.dip(preferredWidth));
    const bar = whole - this.#content.getShape("Hor").pref;
    const pref =
      axis === "Hor" ? width : this.#content.getShape(axis, Math.max(1, (n || width) - bar)).pref;
    return SizeRange.stretchy(pref, Math.min(pref, this.dip(48, axis)));
  }

  /** Lays out the page, and makes any jump that was asked for before it could be. */
  override reshape(cd: ReshapeRec): void {
    super.reshape(cd);
    const jump = this.#jump;
    if (jump && jump.offset === undefined) this.#land(jump.scroll);
  }

  /** A document, named by its title. */
  override describe(): Accessible {
    return { role: "document", name: this.html.title };
  }

  /** @internal */
  _focus(): void {
    this.#viewport.acquire();
  }

  #show(paragraph: Paragraph, rect: () => Rect.T): void {
    Zipper.unfold(paragraph);
    this.#jumpTo(() => {
      // A paragraph of nothing but missing images has no place, so the next one stands for it.
      const { paragraphs } = this.#outline;
      const shown = paragraphs
        .slice(paragraphs.indexOf(paragraph))
        .find(({ domain }) => !Rect.isEmpty(domain));
      if (shown === paragraph) paragraph.reveal(rect());
      else
        shown?.reveal({ ...shown.domain, south: shown.domain.north + Rect.verSize(this.domain) });
    });
  }

  #jumpTo(scroll: () => void): void {
    this.#jump = undefined;
    this.trestle?.flush();
    this.#land(scroll);
  }

  #land(scroll: () => void): void {
    this.#jump = { scroll };
    if (Rect.isEmpty(this.domain)) return;
    scroll();
    this.#jump = { scroll, offset: this.offset };
  }
}

/** Lets a viewport make its child as narrow as itself, so that long words are cut and not scrolled to. */
class Narrowable extends Filter {
  override shape(axis: Axis.T, n: number): SizeRange.T {
    const range = super.shape(axis, n);
    return axis === "Hor" ? { ...range, lo: 0 } : range;
  }
}

function unescaped(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
