// Bessel functions of whole order. Orders 0 and 1 come from Hankel's expansion for large x, and
// from Miller's backward recurrence for the rest; higher orders come from them by recurrence.

/** Beyond this, Hankel's expansion reaches full precision before it diverges. */
const large = 20;

/** Below this, the first term of each power series is the whole answer. */
const tiny = 1e-9;

const eulerGamma = 0.5772156649015329;

/** J and Y of order 0 or 1, for x > `large`. */
function hankel(order: 0 | 1, x: number): { j: number; y: number } {
  let [p, q] = [1, 0];
  for (let k = 1, term = 1; Math.abs(term) > 1e-17; k++) {
    term *= (4 * order - (2 * k - 1) ** 2) / (8 * k) / x;
    if (k % 2 === 1) q += term;
    else p += term = -term;
  }
  // The phase is x - π/4 or x - 3π/4, taken apart so that a large x is never rounded.
  const [plus, minus] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cos, sin] = order === 0 ? [plus, minus] : [minus, -plus];
  const scale = 1 / (Math.sqrt(Math.PI) * Math.sqrt(x));
  return { j: scale * (p * cos - q * sin), y: scale * (p * sin + q * cos) };
}

/** J of orders 0 to `n` and some way beyond, scaled so that J₀ + 2 J₂ + 2 J₄ + … = 1. */
function miller(n: number, x: number): Float64Array {
  const reach = Math.max(n, x);
  const j = new Float64Array(Math.ceil(reach + 20 + 12 * Math.cbrt(reach)));
  // Ratios of neighbours cannot overflow, as the values themselves would.
  for (let k = j.length - 2; k > 0; k--) j[k] = x / (2 * k - x * j[k + 1]! || Number.EPSILON);
  let sum = (j[0] = 1);
  for (let k = 1; k < j.length; k++) {
    j[k]! *= j[k - 1]!;
    if (k % 2 === 0) sum += 2 * j[k]!;
  }
  return j.map((value) => value / sum);
}

/** Y₀ and Y₁ from Neumann's series in the Js, for x ≤ `large`. */
function neumann(x: number): [number, number] {
  const j = x < tiny ? Float64Array.of(1, x / 2) : miller(1, x);
  const log = Math.log(x) - Math.LN2 + eulerGamma;
  let [y0, y1] = [log * j[0]!, log * j[1]! - j[0]! / x];
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * j[2 * k]!;
    y1 += weight * (j[2 * k - 1]! - j[2 * k + 1]!);
  }
  return [(2 / Math.PI) * y0, (2 / Math.PI) * y1];
}

/** Climbs from orders 0 and 1 to order `n`. That is stable for Y, and for J while n < x. */
function climb(n: number, x: number, [below, value]: [number, number]): number {
  if (n === 0) return below;
  for (let k = 1; k < n && Number.isFinite(value); k++) {
    [below, value] = [value, ((2 * k) / x) * value - below];
  }
  return value;
}

const parity = (n: number): number => (n % 2 === 0 ? 1 : -1);

/** The function of the first kind. */
export function jn(n: number, x: number): number {
  if (Number.isNaN(x)) return x;
  if (n < 0) return parity(n) * jn(-n, x);
  if (x < 0) return parity(n) * jn(n, -x);
  // |Jₙ(x)| ≤ (e x / 2n)ⁿ, so nothing is computed for a result that must underflow.
  if (x === Infinity || n * Math.log((Math.E * x) / (2 * n)) < -750) return 0;
  if (x > large && n < x) return climb(n, x, [hankel(0, x).j, hankel(1, x).j]);
  return miller(n, x)[n]!;
}

/** The function of the second kind. */
export function yn(n: number, x: number): number {
  if (!(x >= 0)) return NaN;
  if (n < 0) return parity(n) * yn(-n, x);
  if (x === 0) return -Infinity;
  if (x === Infinity) return 0;
  return climb(n, x, x > large ? [hankel(0, x).y, hankel(1, x).y] : neumann(x));
}
