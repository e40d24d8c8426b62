/** Rows of red, green, blue and alpha bytes. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** What Node and browsers do differently. */
export interface Platform {
  /** The bytes at a `file:` URL. Throws unless that is a plain file of at most `limit` bytes. */
  readFile(url: string, limit: number, signal: AbortSignal): Promise<Uint8Array>;
  /** The pixels of an image file, or of its first frame. */
  decodeImage(bytes: Uint8Array): Promise<Pixels>;
}
