// The logarithm of the gamma function, from Stirling's series.

/** B₂ₖ / (2k (2k - 1)), the coefficient of x^(1 - 2k) in the series. */
const stirling = [
  1 / 12,
  -1 / 360,
  1 / 1260,
  -1 / 1680,
  1 / 1188,
  -691 / 360360,
  1 / 156,
  -3617 / 122400,
];

/** From here on, those terms give full precision. */
const large = 10;

function asymptotic(x: number): number {
  const correction = stirling.reduceRight((sum, c) => c + sum / (x * x), 0) / x;
  return (x - 0.5) * (Math.log(x) - 1) + (Math.log(2 * Math.PI) - 1) / 2 + correction;
}

/**
 * ln Γ(n + z) - ln Γ(n) for a whole n ≤ `large`. Every term is proportional to z, so the result
 * keeps its precision near the zeros at 1 and 2.
 */
function rise(n: number, z: number): number {
  const growth = Math.log1p(z / large);
  let sum = (large - 0.5) * growth + z * (Math.log(large + z) - 1);
  stirling.forEach(
    (c, k) => (sum += c * large ** (-2 * k - 1) * Math.expm1((-2 * k - 1) * growth)),
  );
  for (let k = large - 1; k >= n; k--) sum -= Math.log1p(z / k);
  return sum;
}

/** ln |Γ(x)|. */
export function logGamma(x: number): number {
  if (Math.abs(x) === Infinity || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (Math.abs(x) < 0.5) return rise(1, x) - Math.log(Math.abs(x));
  if (x < 0) {
    const sine = Math.sin(Math.PI * Math.abs(x - Math.round(x)));
    return Math.log(Math.PI / (-x * sine)) - logGamma(-x);
  }
  if (x >= large) return asymptotic(x);
  const n = Math.round(x);
  let factorial = 1;
  for (let k = 2; k < n; k++) factorial *= k;
  return Math.log(factorial) + rise(n, x - n);
}

/** The sign of Γ(x). */
export function gammaSign(x: number): number {
  return Object.is(x, -0) || (x < 0 && !Number.isInteger(x) && Math.floor(x) % 2 === -1) ? -1 : 1;
}
