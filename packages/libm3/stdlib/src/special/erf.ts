// The error function, from a series near zero and a continued fraction in the tail.

/** e^(-x²), with the rounding error of x² kept out of the exponent. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}

/** erf(x) = 2/√π e^(-x²) Σ 2ⁿ x^(2n+1) / (1·3·…·(2n+1)), in which nothing cancels. */
function series(x: number): number {
  let sum = 1;
  for (let n = 24; n > 0; n--) sum = 1 + (sum * 2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * gaussian(x) * x * sum;
}

/** Laplace's fraction for erfc(x), summed from its far end. It suits x ≥ 1/2. */
function tail(x: number): number {
  if (x > 28) return 0;
  let denominator = x;
  for (let n = Math.ceil(12 + 220 / (x * x)); n > 0; n--) denominator = x + n / 2 / denominator;
  return gaussian(x) / (Math.sqrt(Math.PI) * denominator);
}

export function erf(x: number): number {
  return Math.abs(x) >= 1.25 ? Math.sign(x) * (1 - tail(Math.abs(x))) : series(x);
}

export function erfc(x: number): number {
  return x >= 0.75 ? tail(x) : 1 - erf(x);
}
