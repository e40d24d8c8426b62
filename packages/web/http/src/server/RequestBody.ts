import { AppError } from "../App/Error.ts";
import { framingOf } from "../HTTP/body.ts";
import { BodyDecoder } from "../HTTP/BodyDecoder.ts";
import type { Request } from "../HTTP/Request.ts";
import { closestVersion, version1_1 } from "../HTTP/Version.ts";
import type { Limits } from "../net/limits.ts";
import type { Link } from "../net/Link.ts";

/** The body of a request that is being served, which is asked for only if a handler reads it. */
export class RequestBody {
  readonly #link: Link;
  readonly #decoder: BodyDecoder | undefined;
  /** Whether the client is waiting for `100 Continue`; `too late` once the final reply has begun. */
  #invitation: "none" | "owed" | "too late" = "none";
  #state: "idle" | "reading" | "broken" | "discarded" = "idle";

  constructor(request: Request, link: Link, limits: Limits) {
    this.#link = link;
    const framing = framingOf(request);
    if (framing === 0) return;
    this.#decoder = new BodyDecoder(request, framing, limits);
    if (closestVersion(request.version) === version1_1 && request.lookupField("Expect")) {
      this.#invitation = "owed";
    }
  }

  get done(): boolean {
    return this.#decoder?.done ?? true;
  }

  async read(): Promise<Uint8Array | undefined> {
    if (this.#state === "discarded")
      throw new AppError("the request is over, and its body is gone");
    this.#state = "reading";
    try {
      this.invite();
      const piece = await this.#decoder?.next(this.#link);
      this.#state = "idle";
      return piece;
    } catch (error) {
      this.#state = "broken";
      throw error;
    }
  }

  /** Sends `100 Continue` if the client is waiting for it. A failure shows at the link's next use. */
  invite(): void {
    if (this.#invitation !== "owed") return;
    this.#invitation = "none";
    this.#link.write("HTTP/1.1 100 Continue\r\n\r\n")?.catch(() => {});
  }

  /** Notes that the final reply begins. Returns whether the end of the body can still be found. */
  replyBegins(): boolean {
    if (this.#invitation === "owed") this.#invitation = "too late";
    return this.#invitation === "none" && this.#state !== "broken";
  }

  /** Skips what is left, unless that is over `limit` bytes. Returns whether it reached the end. */
  async discard(limit: number): Promise<boolean> {
    if (this.#state !== "idle") return false;
    this.#state = "discarded";
    try {
      while (!this.done && limit >= 0)
        limit -= (await this.#decoder!.next(this.#link))?.length ?? 0;
    } catch {
      // The reply is sent, so all that is left to do about a bad body is to close.
    }
    return this.done;
  }
}
