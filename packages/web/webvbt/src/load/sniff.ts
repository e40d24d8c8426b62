// What bytes are, going by how they start.

/** The kind and size of an image file. */
export interface ImageInfo {
  readonly subtype: "png" | "gif" | "jpeg";
  readonly width: number;
  readonly height: number;
}

/** What the header of a PNG, GIF or JPEG file says; `undefined` for anything else. */
export function imageInfo(bytes: Uint8Array): ImageInfo | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 24));
  if (start.startsWith("\x89PNG\r\n\x1a\n") && start.length === 24) {
    return { subtype: "png", width: view.getUint32(16), height: view.getUint32(20) };
  }
  if (/^GIF8[79]a[^]{4}/.test(start)) return gifInfo(bytes, view);
  if (!start.startsWith("\xff\xd8\xff")) return undefined;
  // JPEG is a chain of segments. Those from C0 to CF begin a frame, but for C4, C8 and CC.
  for (let at = 2; at + 9 <= bytes.length;) {
    const marker = bytes[at + 1]!;
    if (bytes[at] !== 0xff || marker === 0xff) at++;
    else if (marker >> 4 !== 0xc || [0xc4, 0xc8, 0xcc].includes(marker))
      at += 2 + view.getUint16(at + 2);
    else return { subtype: "jpeg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

/** A decoder enlarges the stated size to hold the first frame, so that frame is found too. */
function gifInfo(bytes: Uint8Array, view: DataView): ImageInfo {
  const [extension, frame, flags] = [0x21, 0x2c, bytes[10] ?? 0];
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  while (bytes[at] === extension) {
    for (at += 2; bytes[at];) at += bytes[at]! + 1;
    at++;
  }
  const hasFrame = bytes[at] === frame && at + 9 <= bytes.length;
  const size = (axis: 0 | 2): number => {
    const reach = hasFrame
      ? view.getUint16(at + 1 + axis, true) + view.getUint16(at + 5 + axis, true)
      : 0;
    return Math.max(view.getUint16(6 + axis, true), reach);
  };
  return { subtype: "gif", width: size(0), height: size(2) };
}

/** The media type of a document at `url` that nobody has labelled. `start` is its first characters. */
export function guessType(url: string, bytes: Uint8Array, start: string): string {
  const image = imageInfo(bytes);
  if (image) return `image/${image.subtype}`;
  const path = url.replace(/[?#].*/s, "");
  if (/\.[sx]?html?$/i.test(path)) return "text/html";
  if (/^\s*<(?:!doctype html|html|head|title|body)\b/i.test(start) && !/\.txt$/i.test(path))
    return "text/html";
  return start.includes("\0") ? "application/octet-stream" : "text/plain";
}
