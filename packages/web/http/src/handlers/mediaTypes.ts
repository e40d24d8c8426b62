import { extname } from "node:path";

const EXTENSIONS: Readonly<Record<string, string>> = {
  "text/html; charset=utf-8": "html htm",
  "text/css; charset=utf-8": "css",
  "text/javascript; charset=utf-8": "js mjs",
  "text/plain; charset=utf-8": "txt md dot i3 m3 ig mg fv",
  "text/csv; charset=utf-8": "csv",
  "application/json": "json map",
  "application/manifest+json": "webmanifest",
  "application/xml": "xml",
  "application/pdf": "pdf",
  "application/wasm": "wasm",
  "application/zip": "zip",
  "image/svg+xml": "svg",
  "image/png": "png",
  "image/jpeg": "jpg jpeg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/x-icon": "ico",
  "font/woff2": "woff2",
  "font/woff": "woff",
  "font/ttf": "ttf",
  "font/otf": "otf",
  "audio/mpeg": "mp3",
  "video/mp4": "mp4",
  "video/webm": "webm",
};

const TYPES = new Map(
  Object.entries(EXTENSIONS).flatMap(([type, list]) =>
    list.split(" ").map((end) => [`.${end}`, type]),
  ),
);

/** The Content-Type for a file called `name`. `extra` overrides it, by extension. */
export function mediaTypeOf(name: string, extra: Readonly<Record<string, string>> = {}): string {
  const extension = extname(name).toLowerCase();
  return extra[extension] ?? TYPES.get(extension) ?? "application/octet-stream";
}
