/** `base`, if numbers can be written in it. */
export function checkBase(base: number): number {
  if (base >= 2 && base <= 16 && Number.isInteger(base)) return base;
  throw new RangeError(`base must be a whole number from 2 to 16, not ${base}`);
}
