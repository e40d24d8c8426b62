// One contender of the HTTP benchmarks, in a process of its own. It sends its parent its port, and
// then answers each message with its use of processor and memory.
import { once } from "node:events";
import * as http from "node:http";
import * as net from "node:net";
import { pipeline } from "node:stream";
import { HTTPApp, proxyHandler } from "@m3ts/http/node";

/** What a contender has used so far. */
export interface Usage {
  readonly cpuMicroseconds: number;
  readonly peakResidentBytes: number;
}

export type Contender = keyof typeof contenders;

const HELLO = "Hello, world!";

async function listen(server: net.Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as net.AddressInfo).port;
}

const contenders = {
  async hello(): Promise<number> {
    const app = new HTTPApp();
    app.registerRequestHandler((_request, exchange) => exchange.send(HELLO));
    return (await app.serve()).port;
  },

  nodeHello: (): Promise<number> =>
    listen(
      http.createServer((_request, response) => {
        response.setHeader("Content-Type", "text/plain; charset=utf-8").end(HELLO);
      }),
    ),

  async proxy(): Promise<number> {
    const app = new HTTPApp();
    app.registerRequestHandler(proxyHandler(app));
    return (await app.serve()).port;
  },

  nodeProxy: (): Promise<number> =>
    listen(
      http.createServer(({ url = "", headers }, response) => {
        http.get(url, { headers }, (reply) =>
          pipeline(reply, response.writeHead(200, reply.headers), () => {}),
        );
      }),
    ),
};

let peakResidentBytes = 0;
setInterval(() => (peakResidentBytes = Math.max(peakResidentBytes, process.memoryUsage.rss())), 10);
process.on("disconnect", () => process.exit());
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ cpuMicroseconds: user + system, peakResidentBytes } satisfies Usage);
});
process.send?.(await contenders[process.env.CONTENDER as Contender]());
