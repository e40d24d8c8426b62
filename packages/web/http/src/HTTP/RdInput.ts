import type { AsyncRd } from "@m3ts/rw";
import { NO_BYTES } from "./bytes.ts";
import type { Input } from "./Input.ts";

/** Runs `parse` on the bytes of `rd`, and leaves `rd` just after those that it consumed. */
export async function parseFrom<T>(
  rd: AsyncRd,
  signal: AbortSignal | undefined,
  parse: (input: Input) => Promise<T>,
): Promise<T> {
  const input = {
    bytes: NO_BYTES,
    at: 0,
    async refill(): Promise<boolean> {
      const chunk = await rd.getChunk(Infinity, { signal });
      [input.bytes, input.at] = [chunk ?? NO_BYTES, 0];
      return chunk !== undefined;
    },
  };
  try {
    return await parse(input);
  } finally {
    if (input.at < input.bytes.length && !rd.closed) rd.unGet(input.bytes.subarray(input.at));
  }
}
