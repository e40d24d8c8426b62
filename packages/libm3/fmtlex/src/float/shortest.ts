/** `Auto` for a double in full. JavaScript has the same digits, and often the same layout. */
export function shortest(x: number): string {
  const magnitude = Math.abs(x);
  if (magnitude < 1e-5) return x !== 0 ? x.toExponential() : 1 / x < 0 ? "-0" : "0";
  if (!(magnitude >= 1e6 && magnitude < Infinity)) return String(x);
  if ((magnitude | 0) === magnitude) return wholeWithExponent(magnitude | 0, x < 0 ? 1 : 0);
  const text = x.toExponential();
  const plus = text.length - (magnitude < 1e10 ? 2 : magnitude < 1e100 ? 3 : 4);
  return text.slice(0, plus) + text.slice(plus + 1);
}

/** Room for the character codes of a result, by its length. */
const scratch = /* @__PURE__ */ Array.from({ length: 15 }, (_, length) =>
  Array.from({ length }, () => 0),
);

/** For 32-bit integers, where building the string in one piece takes a third of the time. */
function wholeWithExponent(magnitude: number, sign: 0 | 1): string {
  const exp = magnitude < 1e7 ? 6 : magnitude < 1e8 ? 7 : magnitude < 1e9 ? 8 : 9;
  let digits = magnitude;
  let places = exp;
  for (; digits % 10 === 0; places--) digits = (digits / 10) | 0;

  let at = sign + (places > 0 ? places + 4 : 3);
  const codes = scratch[at]!;
  codes[--at] = 0x30 + exp;
  codes[--at] = 0x65;
  for (let i = 0; i < places; i++) {
    const rest = (digits / 10) | 0;
    codes[--at] = 0x30 + digits - 10 * rest;
    digits = rest;
  }
  if (places > 0) codes[--at] = 0x2e;
  codes[--at] = 0x30 + digits;
  if (sign === 1) codes[0] = 0x2d;
  return String.fromCharCode.apply(undefined, codes);
}
