import { platform } from "#platform";
import { Pixmap } from "@m3ts/trestle";
import { retrieve, type Route } from "./retrieve.ts";
import { imageInfo } from "./sniff.ts";

/** The most pixels in one image, and in all those of a page. A pixel takes four bytes. */
const maxPixels = { image: 2 ** 25, page: 2 ** 27 };

/** How many images are on their way at once. */
const lanes = 6;

/** Decodes the images of one page. A file is small beside its pixels, so its header is checked first. */
export class Decoder {
  #allowance = maxPixels.page;

  /** The pixmap in `bytes`. Throws if they are not a PNG, JPEG or GIF image, or are too many pixels. */
  async decode(bytes: Uint8Array): Promise<Pixmap.T> {
    const info = imageInfo(bytes);
    if (info === undefined) throw new Error("it is not a PNG, JPEG or GIF image");
    const { subtype, width, height } = info;
    const limit = Math.min(maxPixels.image, this.#allowance);
    if (width * height > limit)
      throw new Error(`its ${width}×${height} pixels are more than ${limit}`);
    this.#allowance -= width * height;
    const pixels = await platform.decodeImage(bytes).catch((cause: unknown) => {
      throw new Error(`it is a damaged ${subtype.toUpperCase()} image`, { cause });
    });
    return Pixmap.fromRGBA(pixels);
  }
}

/**
 * Fetches the images at `urls`, a few at a time, and tells `arrived` of each, with no pixmap if it
 * failed. Once the route's signal aborts, it asks for and tells of no more.
 */
export async function loadImages(
  urls: readonly string[],
  route: Route,
  arrived: (url: string, pixmap: Pixmap.T | undefined) => void,
): Promise<void> {
  const [queue, decoder] = [urls.values(), new Decoder()];
  const load = async (url: string): Promise<Pixmap.T | undefined> => {
    const { header, body } = await retrieve({ url }, route);
    return header.statusCode < 300 ? decoder.decode(body) : undefined;
  };
  const lane = async (): Promise<void> => {
    for (const url of queue) {
      if (route.signal.aborted) return;
      const pixmap = await load(url).catch(() => undefined);
      if (!route.signal.aborted) arrived(url, pixmap);
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
