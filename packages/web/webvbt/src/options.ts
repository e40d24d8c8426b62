import type { MIMEType, Web } from "@m3ts/web";

/**
 * How much of a page to show, and when.
 *
 * - `Ugly`: one fixed font, and no images.
 * - `NoImages`: every font, with each image's `alt` text in its place.
 * - `Normal`: the page appears once its images have arrived.
 * - `Background`: the page appears at once, and its images as they arrive.
 */
export type Style = "Ugly" | "NoImages" | "Normal" | "Background";

/** Every style. */
export const styles: readonly Style[] = ["Ugly", "NoImages", "Normal", "Background"];

/** How to fetch and show a page. */
export interface FetchOptions {
  /** `Normal` unless given. */
  readonly style?: Style | undefined;
  /** Each heading folds and unfolds its section. */
  readonly zippers?: boolean | undefined;
  /** Bypasses caches, for the page and its images. */
  readonly reload?: boolean | undefined;
  /** What makes the requests; unless given, one that heeds the environment's proxies. */
  readonly server?: Web | undefined;
  /** True unless given. Without a bar, the wheel and the keys still scroll. */
  readonly scrollBar?: boolean | undefined;
}

/** How to show a text. */
export interface FromTextOptions extends FetchOptions {
  /** `Text` unless given. The contents of an `Image` are bytes, or one character for each byte. */
  readonly contentType?: MIMEType | undefined;
  /** `"html"` unless given. */
  readonly contentSubType?: string | undefined;
  /** Where it counts as coming from; `"text:"` unless given. */
  readonly url?: string | undefined;
}

/** The options of every fetch that does not give its own, and what pages may load. */
export interface WebVBTOptions extends FetchOptions {
  /** Asked about each image that a page names. One that it refuses is not requested. */
  readonly allowImage?: ((url: string) => boolean) | undefined;
}
