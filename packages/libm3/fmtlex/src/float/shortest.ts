/** `Auto` for a double in full. JavaScript has the same digits, and often the same layout. */
export function shortest(x: number): string {
  const magnitude = Math.abs(x);
  if (magnitude < 1e-5) return x !== 0 ? x.toExponential() : 1 / x < 0 ? "-0" : "0";
  if (!(magnitude >= 1e6 && magnitude < Infinity)) return String(x);
  if ((magnitude | 0) === magnitude) {
    const whole = wholeWithExponent(magnitude | 0);
    return x < 0 ? `-${whole}` : whole;
  }
  const text = x.toExponential();
  const plus = text.length - (magnitude < 1e10 ? 2 : magnitude < 1e100 ? 3 : 4);
  return text.slice(0, plus) + text.slice(plus + 1);
}

const zero = 0x30;
const point = 0x2e;
const letterE = 0x65;

/**
 * For a 32-bit integer from 10⁶ on. Each length has its own call, because a string made from a
 * fixed list of codes costs far less than one that is sliced, joined or spread from an array.
 */
function wholeWithExponent(n: number): string {
  const exp = n < 1e7 ? 6 : n < 1e8 ? 7 : n < 1e9 ? 8 : 9;
  // `pK` is the number that the first K digits make.
  const p9 = (exp === 6 ? n * 100 : exp === 7 ? n * 10 : exp === 8 ? n : n / 10) | 0;
  const p8 = (p9 / 10) | 0;
  const p7 = (p9 / 100) | 0;
  const p6 = (p9 / 1e3) | 0;
  const p5 = (p9 / 1e4) | 0;
  const p4 = (p9 / 1e5) | 0;
  const p3 = (p9 / 1e6) | 0;
  const p2 = (p9 / 1e7) | 0;
  const p1 = (p9 / 1e8) | 0;

  const first = zero + p1;
  const a = zero + p2 - 10 * p1;
  const b = zero + p3 - 10 * p2;
  const c = zero + p4 - 10 * p3;
  const d = zero + p5 - 10 * p4;
  const e = zero + p6 - 10 * p5;
  const f = zero + p7 - 10 * p6;
  const g = zero + p8 - 10 * p7;
  const h = zero + p9 - 10 * p8;
  const i = exp === 9 ? zero + (n % 10) : zero;
  const last = zero + exp;

  const text = String.fromCharCode;
  if (i !== zero) return text(first, point, a, b, c, d, e, f, g, h, i, letterE, last);
  if (h !== zero) return text(first, point, a, b, c, d, e, f, g, h, letterE, last);
  if (g !== zero) return text(first, point, a, b, c, d, e, f, g, letterE, last);
  if (f !== zero) return text(first, point, a, b, c, d, e, f, letterE, last);
  if (e !== zero) return text(first, point, a, b, c, d, e, letterE, last);
  if (d !== zero) return text(first, point, a, b, c, d, letterE, last);
  if (c !== zero) return text(first, point, a, b, c, letterE, last);
  if (b !== zero) return text(first, point, a, b, letterE, last);
  if (a !== zero) return text(first, point, a, letterE, last);
  return text(first, letterE, last);
}
