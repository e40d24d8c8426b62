import { malformed, quote } from "../App/Error.ts";
import { framingOf } from "../HTTP/body.ts";
import { Reply } from "../HTTP/Reply.ts";
import type { Exchange } from "../server/Exchange.ts";
import type { RequestHandler } from "../server/Handlers.ts";

/** The methods that the platform's `Request` refuses. */
const FORBIDDEN = /^(?:CONNECT|TRACE|TRACK)$/i;

/**
 * A handler made of a function from the platform's `Request` to its `Response`, such as the `fetch`
 * of a Hono application. Bodies stream both ways, and the request's signal tells of a hang-up.
 */
export function fetchHandler<Data>(
  respond: (request: Request, exchange: Exchange<Data>) => Response | Promise<Response>,
): RequestHandler<Data> {
  return {
    accept: ({ method }) => !FORBIDDEN.test(method),
    async request(request, exchange) {
      const { method, url } = request;
      const hasBody = method !== "GET" && method !== "HEAD" && framingOf(request) !== 0;
      const init = {
        method,
        headers: Array.from(request, ({ name, value }): [string, string] => [name, value]),
        body: hasBody ? exchange.rd.toReadableStream() : undefined,
        duplex: "half",
        signal: exchange.signal,
      };
      const absolute = url.host === "" ? url.with({ host: "localhost" }) : url;
      // Browsers' grammar is stricter than RFC 3986's: to them, `1.2.3.4.5` is no host.
      if (!URL.canParse(absolute.url)) throw malformed(`${quote(absolute.url)} is not a valid URL`);
      const response = await respond(new Request(absolute.url, init), exchange);

      const reason = response.statusText || undefined;
      const reply = new Reply({ code: response.status, reason, fields: response.headers });
      if (response.url !== "" && reply.lookupField("Content-Encoding")) {
        // It came from `fetch`, which decodes the body but keeps the fields of the coded one.
        reply.delete("Content-Encoding");
        reply.delete("Content-Length");
      }
      await exchange.send(response.body ?? undefined, reply);
    },
  };
}
