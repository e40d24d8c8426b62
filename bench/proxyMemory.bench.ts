// The resident memory of a proxy while one large body passes through it, from an origin that sends
// as fast as it can to a reader that stalls for three seconds and then takes at most 100 MB/s. The
// peer is a proxy made of node:http and stream.pipeline. Memory is sampled every 10 ms.
// Usage: pnpm bench proxyMemory [MEBIBYTES]
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, get, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { startContender } from "./lib/httpContender.ts";
import { report } from "./lib/measure.ts";
import type { Contender, Usage } from "./peers/httpServers.ts";

const BYTES_PER_MILLISECOND = 100_000;
const block = randomBytes(2 ** 20);
const blocks = new Array<Buffer>(Number(process.argv[2] ?? 1024)).fill(block);
const checksum = blocks.reduce((sum, each) => crc32(each, sum), 0);

const origin = createServer((_request, response) => void Readable.from(blocks).pipe(response));
await once(origin.listen(0, "127.0.0.1"), "listening");
const path = `http://127.0.0.1:${(origin.address() as AddressInfo).port}/`;

async function passThrough(name: Contender): Promise<Usage> {
  const proxy = await startContender(name);
  const [reply] = (await once(get({ host: "127.0.0.1", port: proxy.port, path }), "response")) as [
    IncomingMessage,
  ];
  await sleep(3000);
  const start = performance.now();
  let [size, sum] = [0, 0];
  for await (const piece of reply as AsyncIterable<Buffer>) {
    [size, sum] = [size + piece.length, crc32(piece, sum)];
    const early = start + size / BYTES_PER_MILLISECOND - performance.now();
    if (early > 1) await sleep(early);
  }
  if (sum !== checksum)
    throw new Error(`${name} delivered ${size} bytes, which differ from those sent`);
  return proxy.usage().finally(() => proxy.stop());
}

const [ours, peer] = [await passThrough("proxy"), await passThrough("nodeProxy")];
origin.close();
const megabytes = (usage: Usage): number => usage.peakResidentBytes / 1e6;
const title = `peak memory for ${blocks.length} MiB`;
report(`${title}, against the bound`, {
  ours: megabytes(ours),
  peer: 200,
  unit: "MB",
  target: { atMost: 1 },
});
report(`${title}, against node:http`, { ours: megabytes(ours), peer: megabytes(peer), unit: "MB" });
report("processor time, against node:http", {
  ours: ours.cpuMicroseconds / 1000,
  peer: peer.cpuMicroseconds / 1000,
});
