// Random statements over integers, sets and arrays. Each carries its Modula-3 text, and its meaning
// worked out with BigInt and Set alone.
import fc from "fast-check";

/** The model of a checked runtime error. */
export class Fault extends Error {}

const fault = (): never => {
  throw new Fault();
};
const wrap = (n) => BigInt.asIntN(64, n);
const unsigned = (n) => BigInt.asUintN(64, n);
const floorMod = (x, y) => (y === 0n ? fault() : ((x % y) + y) % y);
const within = (n, [min, max]) => (n < min || n > max ? fault() : n);
const all = [-(2n ** 63n), 2n ** 63n - 1n] as const;

/** `a` and `b` are locals, `g` is global, and `v` is a VAR parameter. */
export const scalars = {
  a: all,
  b: all,
  g: all,
  v: all,
  card: [0n, 2n ** 63n - 1n],
  int32: [-(2n ** 31n), 2n ** 31n - 1n],
  uint32: [0n, 2n ** 32n - 1n],
  safe: [1n - 2n ** 53n, 2n ** 53n - 1n],
  small: [-3n, 5n],
} as const;

/** `open` is an open array parameter. All have four elements. */
export const arrays = {
  open: { first: 0n, of: all },
  wide: { first: -1n, of: all },
  narrow: { first: 2n, of: scalars.int32 },
} as const;
export const sets = { word: [-2n, 29n], long: [3n, 72n] } as const;

export interface State {
  scalars: Record<string, bigint>;
  arrays: Record<string, bigint[]>;
  sets: Record<string, Set<bigint>>;
}

interface Phrase<Value> {
  readonly text: string;
  run(state: State): Value;
}

const phrase = <Value>(text: string, run: (state: State) => Value): Phrase<Value> =>
  ({ text, run, [fc.toStringMethod]: () => text }) as Phrase<Value>;
const keys = <Table extends object>(table: Table) =>
  fc.constantFrom(...(Object.keys(table) as (keyof Table & string)[]));

export const literal = (n: bigint) =>
  n === all[0] ? "FIRST(INTEGER)" : n < 0n ? `(${n})` : `${n}`;

export const edge = fc.oneof(
  fc.bigInt(-4n, 8n),
  fc
    .tuple(
      fc.constantFrom(31n, 32n, 52n, 53n, 62n, 63n),
      fc.bigInt(-2n, 2n),
      fc.constantFrom(1n, -1n),
    )
    .map(([bit, near, sign]) => wrap(sign * 2n ** bit + near)),
  fc.bigInt(0n, 63n).map((bit) => wrap(2n ** bit)),
  fc.bigInt(-(2n ** 28n), 2n ** 28n),
);

const binary: Record<string, (x: bigint, y: bigint) => bigint> = {
  "(% + %)": (x, y) => x + y,
  "(% - %)": (x, y) => x - y,
  "(% * %)": (x, y) => x * y,
  "(% DIV %)": (x, y) => (x - floorMod(x, y)) / y,
  "(% MOD %)": floorMod,
  "MIN(%, %)": (x, y) => (x < y ? x : y),
  "MAX(%, %)": (x, y) => (x > y ? x : y),
  "(ABS(%) - (-%))": (x, y) => (x < 0n ? -x : x) + y,
  "Word.And(%, %)": (x, y) => x & y,
  "Word.Or(%, Word.Not(%))": (x, y) => x | ~y,
  "Word.Xor(%, %)": (x, y) => x ^ y,
  "Word.And(Word.Plus(%, %), 16_FFFFFFFF)": (x, y) => (x + y) & 0xffffffffn,
  "Word.Divide(%, %)": (x, y) => (y === 0n ? fault() : unsigned(x) / unsigned(y)),
  "Word.Mod(%, %)": (x, y) => floorMod(unsigned(x), unsigned(y)),
  "Word.Shift(%, %)": (x, n) => (n < -64n || n > 64n ? 0n : unsigned(x) << n),
  "Word.Rotate(%, %)": (x, n) =>
    (unsigned(x) << floorMod(n, 64n)) | (unsigned(x) >> floorMod(-n, 64n)),
  "Word.Extract(%, 29, %)": (x, n) => BigInt.asUintN(Number(within(n, [0n, 35n])), x >> 29n),
};

const relations: Record<string, (x: bigint, y: bigint) => boolean> = {
  "% < %": (x, y) => x < y,
  "% <= %": (x, y) => x <= y,
  "% > %": (x, y) => x > y,
  "% >= %": (x, y) => x >= y,
  "% = %": (x, y) => x === y,
  "% # %": (x, y) => x !== y,
  "Word.LE(%, %)": (x, y) => unsigned(x) <= unsigned(y),
};

const setOperations: Record<string, (inX: boolean, inY: boolean) => boolean> = {
  "+": (x, y) => x || y,
  "-": (x, y) => x && !y,
  "*": (x, y) => x && y,
  "/": (x, y) => x !== y,
};

const fill = (pattern: string, ...parts: Phrase<unknown>[]) =>
  parts.reduce((text, part) => text.replace("%", part.text), pattern);
const position = (name: keyof typeof arrays, i: bigint) =>
  Number(within(i - arrays[name].first, [0n, 3n]));

const constant = edge.map((n) => phrase(literal(n), () => n));
const variable = keys(scalars).map((name) => phrase(name, (s) => s.scalars[name]!));

function integer(depth: number): fc.Arbitrary<Phrase<bigint>> {
  if (depth === 0) return fc.oneof(constant, variable, variable);
  const inner = fc.oneof(integer(0), integer(depth - 1));
  const operation = fc
    .tuple(keys(binary), inner, inner)
    .map(([op, x, y]) => phrase(fill(op, x, y), (s) => wrap(binary[op]!(x.run(s), y.run(s)))));
  const shifted = fc
    .tuple(inner, fc.bigInt(-64n, 64n))
    .map(([x, n]) => phrase(`Word.Shift(${x.text}, ${n})`, (s) => wrap(unsigned(x.run(s)) << n)));
  const element = fc
    .tuple(keys(arrays), subscript(inner))
    .map(([name, i]) =>
      phrase(`${name}[${i.text}]`, (s) => s.arrays[name]![position(name, i.run(s))]!),
    );
  return fc.oneof({ weight: 6, arbitrary: operation }, shifted, element, integer(0));
}

/** An expression that is often, but not always, between 0 and `limit - 1`. */
function subscript(of: fc.Arbitrary<Phrase<bigint>>, limit = 4n) {
  const reduced = of.map((x) =>
    phrase(`(${x.text} MOD ${limit})`, (s) => floorMod(x.run(s), limit)),
  );
  const offset = fc
    .tuple(keys(scalars), fc.bigInt(-1n, 1n))
    .map(([name, n]) => phrase(`(${name} + ${literal(n)})`, (s) => wrap(s.scalars[name]! + n)));
  return fc.oneof({ weight: 4, arbitrary: reduced }, offset);
}

const value = integer(2);

function set(name: keyof typeof sets): fc.Arbitrary<Phrase<Set<bigint>>> {
  const bounds = sets[name];
  const member = subscript(integer(1), bounds[1] + 2n);
  const made = fc.tuple(member, member, member).map(([x, low, high]) =>
    phrase(`${name}Set{${x.text}, ${low.text} .. ${high.text}}`, (s) => {
      const [one, first, last] = [x, low, high].map((each) => within(each.run(s), bounds));
      return new Set([
        one,
        ...Array.from({ length: Number(last - first) + 1 }, (_, i) => first + BigInt(i)),
      ]);
    }),
  );
  return fc.tuple(keys(setOperations), made).map(([op, other]) =>
    phrase(`(${name} ${op} ${other.text})`, (s) => {
      const [x, y] = [s.sets[name]!, other.run(s)];
      return new Set([...x, ...y].filter((n) => setOperations[op]!(x.has(n), y.has(n))));
    }),
  );
}

const namedSet = fc.oneof(
  ...(["word", "long"] as const).map((name) => set(name).map((made) => ({ name, made }))),
);
const comparison = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(keys(relations), integer(0), fc.oneof(integer(0), value))
      .map(([op, x, y]) => phrase(fill(op, x, y), (s) => relations[op]!(x.run(s), y.run(s)))),
  },
  fc
    .tuple(integer(1), keys(sets))
    .map(([x, name]) => phrase(`${x.text} IN ${name}`, (s) => s.sets[name]!.has(x.run(s)))),
  namedSet.map(({ name, made }) =>
    phrase(`${name} < ${made.text}`, (s) => {
      const other = made.run(s);
      return other.size > s.sets[name]!.size && [...s.sets[name]!].every((n) => other.has(n));
    }),
  ),
);
const condition = fc.oneof(
  comparison,
  fc
    .tuple(comparison, comparison)
    .map(([p, q]) => phrase(`${p.text} AND NOT ${q.text}`, (s) => p.run(s) && !q.run(s))),
  fc
    .tuple(comparison, comparison)
    .map(([p, q]) => phrase(`${p.text} OR ${q.text}`, (s) => p.run(s) || q.run(s))),
);

const simple = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(keys(scalars), value)
      .map(([name, x]) =>
        phrase(`${name} := ${x.text}`, (s) => (s.scalars[name] = within(x.run(s), scalars[name]))),
      ),
  },
  fc
    .tuple(keys(scalars), integer(1))
    .map(([name, x]) =>
      phrase(
        `INC(${name}, ${x.text})`,
        (s) => (s.scalars[name] = within(wrap(s.scalars[name]! + x.run(s)), scalars[name])),
      ),
    ),
  fc
    .tuple(keys(arrays), subscript(integer(1)), value)
    .map(([name, i, x]) =>
      phrase(
        `${name}[${i.text}] := ${x.text}`,
        (s) => (s.arrays[name]![position(name, i.run(s))] = within(x.run(s), arrays[name].of)),
      ),
    ),
  fc
    .tuple(
      keys(arrays),
      subscript(integer(0), 3n),
      subscript(integer(0), 3n),
      subscript(integer(0)),
    )
    .map(([name, to, from, count]) =>
      phrase(
        fill(`SUBARRAY(${name}, %, %) := SUBARRAY(${name}, %, %)`, to, count, from, count),
        (s) => {
          const n = within(count.run(s), [0n, 4n]);
          const [i, j] = [to, from].map((start) => Number(within(start.run(s), [0n, 4n - n])));
          s.arrays[name]!.splice(i!, Number(n), ...s.arrays[name]!.slice(j, j! + Number(n)));
        },
      ),
    ),
  namedSet.map(({ name, made }) =>
    phrase(`${name} := ${made.text}`, (s) => (s.sets[name] = made.run(s))),
  ),
  fc.constant(phrase("Swap(b, g)", ({ scalars: s }) => ([s.b, s.g] = [s.g!, s.b!]))),
);

export function statements(depth: number): fc.Arbitrary<Phrase<void>> {
  const list = (one: fc.Arbitrary<Phrase<unknown>>) =>
    fc
      .array(one, { minLength: 1, maxLength: 3 })
      .map((all) =>
        phrase(all.map(({ text }) => text).join(";\n"), (s) => all.forEach((each) => each.run(s))),
      );
  if (depth === 0) return list(simple);
  const body = statements(depth - 1);
  const branch = fc
    .tuple(condition, body, body)
    .map(([test, yes, no]) =>
      phrase(fill("IF % THEN % ELSE % END", test, yes, no), (s) => (test.run(s) ? yes : no).run(s)),
    );
  const count = fc
    .tuple(variable, fc.constantFrom(1n, -1n, 2n ** 53n), body)
    .map(([from, step, each]) =>
      phrase(
        `FOR i := ${from.text} TO MAX(${from.text}, FIRST(INTEGER) + 2) + ${literal(2n * step)} BY ${step} DO a := i; ${each.text} END`,
        (s) => {
          const first = from.run(s);
          const last = wrap((first > all[0] + 2n ? first : all[0] + 2n) + 2n * step);
          for (let i = first; step > 0n ? i <= last : i >= last; i += step) {
            s.scalars.a = i;
            each.run(s);
          }
        },
      ),
    );
  const loop = fc.tuple(condition, body).map(([test, each]) =>
    phrase(
      fill("VAR n := 0; BEGIN WHILE % DO %; INC(n); IF n = 3 THEN EXIT END END END", test, each),
      (s) => {
        for (let n = 0; n < 3 && test.run(s); n++) each.run(s);
      },
    ),
  );
  return list(fc.oneof({ weight: 3, arbitrary: simple }, branch, count, loop));
}
