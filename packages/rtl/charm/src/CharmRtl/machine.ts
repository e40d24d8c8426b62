import { existsSync, readFileSync } from "node:fs";
import { getHeapStatistics } from "node:v8";

/** Whether this process runs as 32-bit ARM code. */
export function checkARM32(): boolean {
  return process.arch === "arm";
}

/** The bytes that the JavaScript heap has yet to give out. An allocation of fewer can still fail. */
export function getSpace(): number {
  const { heap_size_limit, used_heap_size } = getHeapStatistics();
  return heap_size_limit - used_heap_size;
}

/** The bytes that the JavaScript heap may grow to, which is fixed when the process starts. */
export function getSize(): number {
  return getHeapStatistics().heap_size_limit;
}

/**
 * The address at which the process's native heap starts, for debugging. V8 keeps its own addresses
 * hidden, and only Linux tells this one: elsewhere the result is `undefined`.
 */
export function getStart(): number | undefined {
  const maps = "/proc/self/maps";
  if (!existsSync(maps)) return undefined;
  const start = /^([\da-f]+)-.*\[heap\]$/m.exec(readFileSync(maps, "latin1"))?.[1];
  return start === undefined ? undefined : parseInt(start, 16);
}
