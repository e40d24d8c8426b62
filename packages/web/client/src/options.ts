import type { App, HTTP } from "@m3ts/http";
import type { Thread } from "@m3ts/m3core";

/** Whom to trust, and who we are, on `https` connections. Keys and certificates are PEM. */
export interface TLSOptions {
  /** The authorities to trust, in place of the usual ones. */
  readonly ca?: string | string[];
  /** A client certificate. */
  readonly cert?: string;
  /** Its private key. */
  readonly key?: string;
  /** False accepts any certificate, and so any impostor. */
  readonly rejectUnauthorized?: boolean;
}

/** How a `Web` reaches servers. A browser heeds only `maxBodySize` and `log`, and decides the rest. */
export interface WebOptions extends HTTP.HeaderLimits {
  /**
   * The proxy for all URLs, as `http[s]://[name:password@]host[:port]/`, or "" for none. By default
   * `http_proxy` and `https_proxy` each name the proxy for their scheme.
   */
  readonly proxyURL?: string;
  /** The hosts to reach directly, separated by commas. `no_proxy`, by default. */
  readonly noProxyList?: string;
  /** The environment in which to look those up. That of the process, by default. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** What differs from verifying certificates against the usual authorities. */
  readonly tls?: TLSOptions;
  /** The longest wait for a server to connect, send or take anything. 60,000 ms by default. */
  readonly idleTimeout?: number;
  /** The most bytes that `bytes`, `text` and `page` hold. 256 MiB by default. */
  readonly maxBodySize?: number;
  /** The most bytes that a compressed body may grow to. 1 GiB by default. */
  readonly maxDecompressedSize?: number;
  /** Where `debug` requests are shown. `App.defaultLog()` by default. */
  readonly log?: App.Log;
}

/** How to make one request. */
export interface RequestOptions extends Thread.WaitOptions {
  /** The fields to send, as `Name: value` lines or by name. `Web.defaultRequestFields` by default. */
  readonly requestFields?: readonly string[] | HTTP.Fields;
  /** Despite its name, makes caches on the way fetch a fresh copy. */
  readonly forceCache?: boolean;
  /** Whether to log each request and the header of its reply, without credentials. */
  readonly debug?: boolean;
  /** How many redirects to follow; one more is an error. With 0, the default, a redirect is the result. */
  readonly maxRedirects?: number;
  /** The milliseconds allowed for everything, redirects and body included. No limit by default. */
  readonly timeout?: number;
}
