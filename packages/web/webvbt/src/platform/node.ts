import { readFile, stat } from "node:fs/promises";
import type { Platform } from "./Platform.ts";

/** The file system, and Skia's decoders. */
export const platform: Platform = {
  async readFile(url, limit, signal) {
    const path = new URL(url);
    if (path.host !== "") throw new Error("it is a file on another machine");
    const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
      throw error.code === "ENOENT" ? new Error("there is no such file") : error;
    });
    if (!found.isFile())
      throw new Error(found.isDirectory() ? "it is a folder" : "it is not a plain file");
    if (found.size > limit) throw new Error(`it is over ${limit} bytes`);
    return readFile(path, { signal });
  },

  async decodeImage(bytes) {
    const { createCanvas, loadImage } = await import("@napi-rs/canvas");
    const image = await loadImage(bytes);
    const context = createCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height);
  },
};
