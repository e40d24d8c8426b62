import type { Platform } from "./Platform.ts";

/** No files, and the browser's own decoders. */
export const platform: Platform = {
  readFile: () => Promise.reject(new Error("a page in a browser cannot read local files")),

  async decodeImage(bytes) {
    const image = await createImageBitmap(new Blob([bytes.slice()]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    image.close();
    return context.getImageData(0, 0, width, height);
  },
};
