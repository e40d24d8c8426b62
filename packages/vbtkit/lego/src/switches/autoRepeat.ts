import type { Cancel, VBT } from "@m3ts/trestle";

// In milliseconds.
const firstWait = 400;
const period = 50;

/** Calls `action` as a held key repeats: after a wait, and then often. */
export function autoRepeat(v: VBT, action: () => void): Cancel {
  let cancel = v.after(firstWait, () => {
    cancel = v.every(period, action);
    action();
  });
  return () => cancel();
}
