// Joining random rectangles one at a time, against pixman uniting them all in one call.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PolyRegion, Rect, Region } from "@m3ts/geometry";
import fc from "fast-check";
import { race, report } from "./lib/measure.ts";

const rounds = 15;

function compilePeer(output: string): boolean {
  try {
    const flags = execFileSync("pkg-config", ["--cflags", "--libs", "pixman-1"], { stdio: "pipe" });
    const source = fileURLToPath(new URL("peers/pixman.c", import.meta.url));
    execFileSync("cc", ["-O2", source, "-o", output, ...flags.toString().trim().split(" ")]);
    return true;
  } catch {
    return false;
  }
}

function randomRects(count: number): Rect.T[] {
  const place = fc.nat(Math.round(40 * Math.sqrt(count)));
  const side = fc.integer({ min: 1, max: 32 });
  return fc
    .sample(fc.tuple(place, place, side, side), { numRuns: count, seed: 1, unbiased: true })
    .map(([h, v, width, height]) => Rect.fromCorner({ h, v }, width, height));
}

function unite(rects: readonly Rect.T[]): Region.T {
  const poly = new PolyRegion();
  for (const rect of rects) poly.joinRect(rect);
  return poly.toRegion();
}

const folder = mkdtempSync(join(tmpdir(), "m3ts-pixman-"));
const peer = join(folder, "pixman");
if (compilePeer(peer)) {
  for (const count of [10_000, 100_000]) {
    const rects = randomRects(count);
    const input = new Int32Array(rects.flatMap((r) => [r.west, r.north, r.east, r.south]));
    const output = execFileSync(peer, [`${count}`, `${rounds}`], { input }).toString();
    const [time = NaN, pieces] = output.split(" ").map(Number);
    strictEqual(Region.toRects(unite(rects)).length, pieces, "pixman found another region");

    const { ours } = await race({ ours: () => unite(rects) }, { rounds });
    report(`${count} rectangles / pixman`, { ours, peer: time, target: { atMost: 4 } });
  }
} else {
  console.log("Skipped: needs a C compiler, pkg-config and pixman (Debian: libpixman-1-dev).");
}
rmSync(folder, { recursive: true });
