// An oracle for formatting that uses BigInt fractions alone, and none of the engine's own
// conversions between binary and decimal.

export const modes = [
  "NearestElseEven",
  "NearestElseAwayFromZero",
  "TowardZero",
  "TowardPlusInfinity",
  "TowardMinusInfinity",
];

const scale = (base, n) => (n > 0 ? base ** BigInt(n) : 1n);

/** `|x|` as `m × 2 ** e`, and whether the gap below it is half of that above. */
function unpack(x, single) {
  const view = new DataView(new ArrayBuffer(8));
  if (single) view.setFloat32(4, Math.abs(x));
  else view.setFloat64(0, Math.abs(x));
  const [width, bias] = single ? [23n, 150] : [52n, 1075];
  const biased = Number(view.getBigUint64(0) >> width);
  const fraction = view.getBigUint64(0) % (1n << width);
  const m = biased === 0 ? fraction : fraction + (1n << width);
  return { m, e: Math.max(biased, 1) - bias, lopsided: fraction === 0n && biased > 1 };
}

/** `m × 2 ** e / 10 ** place`, as a numerator and a denominator. */
const inUnits = (m, e, place) => [
  m * scale(2n, e) * scale(10n, -place),
  scale(2n, -e) * scale(10n, place),
];

function divide([n, d], mode, negative) {
  const [q, twice] = [n / d, 2n * (n % d)];
  const up = {
    NearestElseEven: twice > d || (twice === d && q % 2n === 1n),
    NearestElseAwayFromZero: twice >= d,
    TowardZero: false,
    TowardPlusInfinity: twice > 0n && !negative,
    TowardMinusInfinity: twice > 0n && negative,
  }[mode];
  return up ? q + 1n : q;
}

/** The shortest decimal, `units × 10 ** place`, that is nearer to `x` than to its neighbours. */
function shortest(x, single) {
  const { m, e, lopsided } = unpack(x, single);
  for (let place = Math.ceil(Math.log10(Math.abs(x))) + 1; ; place--) {
    const [n, d] = inUnits(4n * m, e - 2, place);
    const [low] = inUnits(4n * m - (lopsided ? 1n : 2n), e - 2, place);
    const [high] = inUnits(4n * m + 2n, e - 2, place);
    const slack = m % 2n === 0n ? 1n : 0n;
    const units = [divide([n, d], "NearestElseEven"), n / d, n / d + 1n].find(
      (u) => u * d > low - slack && u * d < high + slack,
    );
    if (units !== undefined) return { units, place };
  }
}

/** `x` in units of `10 ** place`: its shortest decimal if that fits, or else its true value rounded. */
function unitsAt(x, single, place, mode) {
  const short = shortest(x, single);
  if (short.place >= place) return short.units * scale(10n, short.place - place);
  const { m, e } = unpack(x, single);
  return divide(inUnits(m, e, place), mode, x < 0);
}

function withPoint(units, places) {
  const digits = String(units).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** What a finite, non-zero `x` must be written as. */
export function expected(x, single, { style, prec, rounding }) {
  const minus = x < 0 ? "-" : "";
  if (style === "Fix") return minus + withPoint(unitsAt(x, single, -prec, rounding), prec);

  const short = shortest(x, single);
  let exp = short.place + String(short.units).length - 1;
  let units = unitsAt(x, single, exp - prec, rounding);
  if (String(units).length > prec + 1) [units, exp] = [units / 10n, exp + 1];
  if (style === "Sci") {
    const exponent = String(Math.abs(exp)).padStart(single ? 2 : 3, "0");
    return `${minus || " "}${withPoint(units, prec)}e${exp < 0 ? "-" : "+"}${exponent}`;
  }
  const trim = (text) => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
  if (Math.abs(exp) >= 6) return `${minus}${trim(withPoint(units, prec))}e${exp}`;
  return minus + trim(withPoint(units * 10n ** 5n, prec - exp + 5));
}
