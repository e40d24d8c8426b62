import { type Fields, Header } from "./Header.ts";
import { currentVersion, type Version } from "./Version.ts";

/** What requests and replies have in common: fields, a version, and trailers. */
export abstract class Message extends Header {
  /** The version that the sender speaks. */
  version: Version;
  #trailers: Header | undefined;

  /** Makes a message with `fields`. */
  constructor(fields?: Fields, version: Version = currentVersion) {
    super(fields);
    this.version = version;
  }

  /** The fields that follow a chunked body: filled once it is read, and sent when it is written. */
  get trailers(): Header {
    return (this.#trailers ??= new Header());
  }
}
