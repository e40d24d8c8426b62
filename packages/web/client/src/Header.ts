import { HTTP } from "@m3ts/http";

const MIME_TYPES = [
  "Application",
  "Audio",
  "Image",
  "Message",
  "Multipart",
  "Text",
  "Video",
] as const;

/** The general kind of a document. Any type other than the first seven is `Xperimental`. */
export type MIMEType =
  | "Application"
  | "Audio"
  | "Image"
  | "Message"
  | "Multipart"
  | "Text"
  | "Video"
  | "Xperimental";

/** What a reply says about a document. A field that it lacks is undefined. */
export interface Header {
  /** Such as `HTTP/1.1`. A browser does not tell, and this is then "". */
  readonly httpVersion: string;
  /** Such as 200. */
  readonly statusCode: number;
  /** Such as `OK`. */
  readonly reason: string;
  /** The first half of Content-Type; `Application` if there is none. */
  readonly contentType: MIMEType;
  /** The second half, in lower case; `octet-stream` if there is none. */
  readonly contentSubType: string;
  /** The charset that Content-Type names. */
  readonly charset: string | undefined;
  /** Allow. */
  readonly allowed: string | undefined;
  /** Public. */
  readonly public: string | undefined;
  /** The bytes in the body, or 0 if that is not known beforehand, as for a compressed one. */
  readonly contentLength: number;
  /** Content-Encoding, if the body still has one: those that are known have been undone. */
  readonly encoding: string | undefined;
  /** Date. `Web.toDate` parses this and the next two. */
  readonly date: string | undefined;
  /** Expires. */
  readonly expires: string | undefined;
  /** Last-Modified. */
  readonly lastModified: string | undefined;
  /** Server. */
  readonly server: string | undefined;
  /** MIME-Version. */
  readonly mimeVersion: string | undefined;
  /** Title. */
  readonly title: string | undefined;
  /** Location, which may be relative. */
  readonly location: string | undefined;
  /** Every field, in order. */
  readonly fields: HTTP.Header;
}

/** The summary of `reply`. */
export function summarize(
  reply: HTTP.Reply,
  httpVersion = `HTTP/${reply.version.major}.${reply.version.minor}`,
): Header {
  const media = HTTP.parseMediaType(reply.get("Content-Type") ?? "");
  const type = media?.type ?? "application";
  return {
    httpVersion,
    statusCode: reply.code,
    reason: reply.reason,
    contentType: MIME_TYPES.find((known) => known.toLowerCase() === type) ?? "Xperimental",
    contentSubType: media?.subtype ?? "octet-stream",
    charset: media?.parameters.get("charset"),
    allowed: reply.get("Allow"),
    public: reply.get("Public"),
    contentLength: Number(/^\d+/.exec(reply.get("Content-Length") ?? "")?.[0] ?? 0),
    encoding: reply.get("Content-Encoding"),
    date: reply.get("Date"),
    expires: reply.get("Expires"),
    lastModified: reply.get("Last-Modified"),
    server: reply.get("Server"),
    mimeVersion: reply.get("MIME-Version"),
    title: reply.get("Title"),
    // A field holds bytes, so any beyond ASCII are escaped as they are, not encoded again.
    location: reply
      .get("Location")
      ?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    fields: reply,
  };
}
