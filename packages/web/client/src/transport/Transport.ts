import type { HTTP } from "@m3ts/http";
import type { AsyncRd } from "@m3ts/rw";

/** A request, and how to treat it. */
export interface Errand {
  readonly request: HTTP.Request;
  readonly body: string | Uint8Array | undefined;
  readonly forceCache: boolean;
  /** Whether the caller follows redirects. A transport that cannot show one follows it itself. */
  readonly follow: boolean;
  readonly signal: AbortSignal | undefined;
}

/** A reply, with its body decompressed. */
export interface Delivery {
  readonly reply: HTTP.Reply;
  readonly rd: AsyncRd;
  /** Where the reply came from, if the transport followed redirects. */
  readonly url?: string;
  /** What to report in place of the reply's own version. */
  readonly httpVersion?: string;
}

/** The part of `Web` that differs between Node and browsers. */
export interface Transport {
  send(errand: Errand): Promise<Delivery>;
  close(): Promise<void>;
}
