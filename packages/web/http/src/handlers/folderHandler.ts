import { constants, statSync } from "node:fs";
import { open, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { AppError } from "../App/Error.ts";
import { statusPage } from "../HTTP/pages.ts";
import { Reply } from "../HTTP/Reply.ts";
import type { Request } from "../HTTP/Request.ts";
import { writeTime } from "../HTTP/time.ts";
import type { Exchange } from "../server/Exchange.ts";
import type { RequestHandler } from "../server/Handlers.ts";
import { select } from "./conditions.ts";
import { mediaTypeOf } from "./mediaTypes.ts";

/** How to serve a folder. */
export interface FolderOptions {
  /** The path under which it appears, such as `/docs/`. `/` by default. */
  readonly prefix?: string;
  /** The file that stands for the folder that it is in. `index.html` by default. */
  readonly index?: string;
  /** Whether to serve files and folders whose names start with a dot. */
  readonly dotFiles?: boolean;
  /** Content types to add or override, by lower-case extension: `{ ".gpx": "application/gpx+xml" }`. */
  readonly types?: Readonly<Record<string, string>>;
}

/** A file, by its real path and the name that it was asked for; or a folder that lacks its final `/`. */
type Found = { readonly path: string; readonly name: string } | "folder";

/**
 * A handler that serves the regular files in `folder`, with validators and byte ranges, and declines
 * every other request. Nothing outside is served, however the path is spelled; a symbolic link is
 * followed only if it leads to a place inside. Folders are not listed.
 */
export function folderHandler(folder: string, options: FolderOptions = {}): RequestHandler {
  const root = resolve(folder);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new AppError(`${folder} is not a folder`);
  const prefix = (options.prefix ?? "").split("/").filter((name) => name !== "");
  const { index = "index.html", dotFiles = false } = options;
  const allowed = (name: string): boolean =>
    !/^\.{0,2}$|[/\\\0]/.test(name) && (dotFiles || !name.startsWith("."));

  /** The real path of `names`, if that is a regular file in the folder. */
  async function locate(names: readonly string[]): Promise<string | undefined> {
    if (!names.every(allowed)) return undefined;
    try {
      const [realRoot, path] = await Promise.all([realpath(root), realpath(join(root, ...names))]);
      const inside = relative(realRoot, path);
      if (isAbsolute(inside) || !inside.split(sep).every(allowed)) return undefined;
      return (await stat(path)).isFile() ? path : undefined;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "EACCES", "EINVAL"].includes(code))
        return undefined;
      throw error;
    }
  }

  const handler: RequestHandler<unknown, Found> = {
    async accept({ method, url: { segments } }) {
      if (method === "CONNECT" || !prefix.every((name, i) => segments[i] === name))
        return undefined;
      const names = segments.slice(prefix.length);
      const asFolder = names.at(-1) === "";
      if (asFolder) names[names.length - 1] = index;
      const path = await locate(names);
      if (path !== undefined) return { path, name: names.at(-1)! };
      return !asFolder && (await locate([...names, index])) !== undefined && "folder";
    },

    request(request, exchange) {
      const found = exchange.acceptState;
      if (request.method !== "GET" && request.method !== "HEAD") {
        const { html, reply } = statusPage(405, [], { Allow: "GET, HEAD" });
        return exchange.send(html, reply);
      }
      if (found !== "folder")
        return sendFile(found.path, mediaTypeOf(found.name, options.types), request, exchange);
      return exchange.redirect(request.url.toText("BodyOnly").replace(/\?|$/, "/$&"), 301);
    },
  };
  return handler;
}

async function sendFile(
  path: string,
  type: string,
  request: Request,
  exchange: Exchange,
): Promise<void> {
  // The flags matter if a link or a pipe has taken the file's place since it was located.
  const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const { size, mtimeMs } = await file.stat();
    const etag = `"${size.toString(16)}-${Math.round(mtimeMs * 1000).toString(16)}"`;
    // RFC 9110, 8.8.2.1: a time in the future would hide every change until then.
    const modified = new Date(Math.floor(Math.min(mtimeMs, Date.now()) / 1000) * 1000);
    const { code, start, end } = select(request, { size, etag, modified });
    const fields = {
      ETag: etag,
      "Last-Modified": writeTime(modified),
      "Cache-Control": "no-cache",
    };
    const reply = new Reply({ code, fields });
    if (code === 416) reply.append("Content-Range", `bytes */${size}`);
    if (code !== 200 && code !== 206) return await exchange.send(undefined, reply);

    if (code === 206) reply.append("Content-Range", `bytes ${start}-${end - 1}/${size}`);
    reply.append("Content-Type", type);
    reply.append("Content-Length", String(end - start));
    reply.append("Accept-Ranges", "bytes");
    reply.append("X-Content-Type-Options", "nosniff");
    const empty = start === end || request.method === "HEAD";
    await exchange.send(empty ? undefined : file.createReadStream({ start, end: end - 1 }), reply);
  } finally {
    await file.close();
  }
}
