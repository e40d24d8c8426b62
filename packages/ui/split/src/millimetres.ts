/** Returns `mm`, or throws if it is no length that `what` could have. */
export function checkLength(what: string, mm: number): number {
  if (mm >= 0 && mm < Infinity) return mm;
  throw new RangeError(`${what} must be zero or more millimetres, not ${mm}.`);
}

/** `pixels` rounded, but never to nothing: a thin line stays visible on a coarse screen. */
export function visiblePixels(pixels: number): number {
  return pixels > 0 ? Math.max(1, Math.round(pixels)) : 0;
}
