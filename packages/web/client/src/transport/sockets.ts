import { App, HTTPApp } from "@m3ts/http/node";
import type { WebOptions } from "../options.ts";
import { proxyChooser } from "./proxies.ts";
import type { Transport } from "./Transport.ts";

/** The transport for Node: the client of an `HTTPApp`. */
export function newTransport(options: WebOptions): Transport {
  const proxyFor = proxyChooser(options);
  const app = new HTTPApp({ log: App.nullLog(), limits: options, clientTLS: options.tls });
  return {
    send({ request, body, forceCache, signal }) {
      // Part of a compressed body cannot be decompressed.
      if (
        !request.lookupField("Accept-Encoding") &&
        !request.lookupField("Range") &&
        request.method !== "HEAD"
      ) {
        request.append("Accept-Encoding", "gzip, deflate, br");
      }
      if (forceCache) for (const name of ["Cache-Control", "Pragma"]) request.set(name, "no-cache");
      return app.send(request, { body, signal, proxy: proxyFor(request.url), decompress: true });
    },
    close: () => app.close(),
  };
}
