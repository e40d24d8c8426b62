import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bool, expectCrashes, expectValues, interpreter, say } from "./support/programs.ts";

const small = fc.integer({ min: -20, max: 20 });
const op = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const scripts = (...ops) => fc.array(fc.oneof(...ops), { maxLength: 300, size: "max" });
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Expects the interpreter to print what the model's functions return, for any script. */
async function expectModel(run, arbitrary, makeModel) {
  const property = fc.asyncProperty(arbitrary, async (script) => {
    const model = makeModel();
    const expected = script.map(([name, ...args]) => model[name](...args));
    expect(await run(script)).toEqual(expected.filter((x) => x !== undefined).map(String));
  });
  await fc.assert(property, { numRuns: 30 });
}

const showList = `
PROCEDURE L(l: IntList.T): TEXT =
  VAR t := "";
  BEGIN WHILE l # NIL DO t := t & I(l.head) & ";"; l := l.tail END; RETURN t END L;`;

describe("List", () => {
  it("builds, searches and rearranges", () =>
    expectValues(
      [
        ["L(IntList.Cons(0, IntList.List1(1)))", "0;1;"],
        ["L(IntList.FromArray(ARRAY OF INTEGER{4, 5, 6}))", "4;5;6;"],
        ["L(IntList.FromArray(ARRAY OF INTEGER{}))", ""],
        ["I(IntList.Length(l)) & I(IntList.Length(NIL))", "30"],
        ["I(IntList.Nth(l, 0)) & I(IntList.Nth(l, 2))", "13"],
        ["B(IntList.Member(l, 3)) & B(IntList.Member(l, 4))", "TRUEFALSE"],
        ['B(TextList.Member(TextList.List1("ab"), Text.Sub("cab", 1)))', "TRUE"],
        ["L(IntList.Reverse(l)) & L(l)", "3;2;1;1;2;3;"],
        ["L(IntList.Append(l, m)) & L(l)", "1;2;3;8;9;1;2;3;"],
        ["B(IntList.Append(l, m).tail.tail.tail = m)", "TRUE"],
        ["B(IntList.Append(NIL, m) = m) & B(IntList.AppendD(NIL, m) = m)", "TRUETRUE"],
        ["EVAL IntList.AppendD(l, m) => L(l)", "1;2;3;8;9;"],
        ["m := IntList.ReverseD(l) => L(m) & L(l)", "9;8;3;2;1;1;"],
        ["IntList.Brand", "(List Integer)"],
      ],
      { declarations: `VAR l := IntList.List3(1, 2, 3); m := IntList.List2(8, 9); ${showList}` },
    ));
});

describe("sorting", () => {
  const declarations = `${showList}
    PROCEDURE ByTens(x, y: INTEGER): [-1 .. 1] =
      BEGIN RETURN Integer.Compare(x DIV 10, y DIV 10) END ByTens;
    PROCEDURE Given(): IntList.T =
      BEGIN RETURN IntList.FromArray(SUBARRAY(arg, 0, count)) END Given;`;
  const shown = (values) => values.map((n) => `${n};`).join("");

  it("agrees with JavaScript, and keeps equal list elements in order", async () => {
    const run = await interpreter(
      {
        array: "IntArraySort.Sort(SUBARRAY(arg, 1, count - 1)); Say(L(Given()))",
        list: "WITH l = Given() DO Say(L(IntListSort.Sort(l, ByTens))); Say(L(l)) END",
        listD: "Say(L(IntListSort.SortD(Given())))",
      },
      declarations,
    );
    const byTens = (x, y) => Math.floor(x / 10) - Math.floor(y / 10);
    const arrays = fc.array(fc.integer({ min: -50, max: 50 }), { maxLength: 200, size: "max" });
    await fc.assert(
      fc.asyncProperty(arrays, async (a) => {
        const sorted = a.toSorted(ascending);
        expect(
          await run([
            ["array", 99, ...a],
            ["list", ...a],
            ["listD", ...a],
          ]),
        ).toEqual([[99, ...sorted], a.toSorted(byTens), a, sorted].map(shown));
      }),
      { numRuns: 40 },
    );
  });

  it("takes n log n comparisons of an array, even against an adversary", async () => {
    // McIlroy's adversary settles an element's value only when it must, to spoil every pivot.
    const [comparisons, sorted] = await say(
      `FOR i := 0 TO N - 1 DO a[i] := i; value[i] := N END;
       IntArraySort.Sort(a, Spoil);
       Say(I(calls));
       FOR i := 1 TO N - 1 DO ok := ok AND value[a[i - 1]] <= value[a[i]] END;
       Say(B(ok))`,
      `CONST N = 4096;
       VAR a, value: ARRAY [0 .. N - 1] OF INTEGER; settled, suspect, calls := 0; ok := TRUE;
       PROCEDURE Spoil(x, y: INTEGER): [-1 .. 1] =
         BEGIN
           INC(calls);
           IF value[x] = N AND value[y] = N THEN
             IF x = suspect THEN value[x] := settled ELSE value[y] := settled END;
             INC(settled)
           END;
           IF value[x] = N THEN suspect := x ELSIF value[y] = N THEN suspect := y END;
           RETURN Integer.Compare(value[x], value[y])
         END Spoil;`,
    );
    expect(sorted).toBe("TRUE");
    expect(Number(comparisons)).toBeLessThan(5 * 4096 * 12);
  });

  it("sorts texts", () =>
    expectValues([["TextArraySort.Sort(a) => a[0] & a[1] & a[2]", "Baab"]], {
      declarations: 'VAR a := ARRAY [0 .. 2] OF TEXT{"ab", "a", "B"};',
    }));
});

describe("Sequence", () => {
  it("behaves like an array", async () => {
    const run = await interpreter(
      {
        addhi: "s.addhi(a)",
        addlo: "s.addlo(a)",
        remhi: "IF s.size() > 0 THEN Say(I(s.gethi()) & I(s.remhi())) END",
        remlo: "IF s.size() > 0 THEN Say(I(s.getlo()) & I(s.remlo())) END",
        put: "IF a < s.size() THEN s.put(a, b) END",
        sub: "Show(IntSeq.Sub(s, a, b))",
        cat: "Show(IntSeq.Cat(IntSeq.Sub(s, a), s))",
        from: "EVAL s.fromArray(SUBARRAY(arg, 0, count))",
      },
      `VAR s := NEW(IntSeq.T).init(0);
       PROCEDURE Show(s: IntSeq.T) =
         VAR t := "";
         BEGIN FOR i := 0 TO s.size() - 1 DO t := t & I(s.get(i)) & ";" END; Say(t) END Show;`,
    );
    const index = fc.nat(15);
    const adds = [op("addhi", small), op("addlo", small)];
    const others = [op("remhi"), op("remlo"), op("put", index, small), op("sub", index, index)];
    const rare = fc.oneof(op("cat", index), op("cat", index), op("from"), op("from", small, small));
    await expectModel(run, scripts(...adds, ...adds, ...others, rare), () => {
      let a = [];
      const twice = (x) => (x === undefined ? x : `${x}${x}`);
      const show = (values) => values.map((n) => `${n};`).join("");
      return {
        addhi: (x) => void a.push(x),
        addlo: (x) => void a.unshift(x),
        remhi: () => twice(a.pop()),
        remlo: () => twice(a.shift()),
        put(i, x) {
          if (i < a.length) a[i] = x;
        },
        sub: (start, length) => show(a.slice(start, start + length)),
        cat: (start) => show([...a.slice(start), ...a]),
        from: (...values) => void (a = values),
      };
    });
  });

  it("keeps the ring that SequenceRep describes", () =>
    expectValues(
      [['s.addhi("b"); s.addlo("a") => r.elem[r.st] & r.elem[(r.st + 1) MOD 5] & I(r.sz)', "ab2"]],
      { declarations: "VAR s := NEW(TextSeq.T).init(); r: TextSeqRep.Public := s;" },
    ));
});

describe.each([
  ["IntIntTbl", "a"],
  ["SortedIntIntTbl", "a"],
  ["TextIntTbl", "I(a)"],
])("%s", (table, key) => {
  it("behaves like a Map", async () => {
    const [keyType, showKey] = key === "a" ? ["INTEGER", "I(k)"] : ["TEXT", "k"];
    const run = await interpreter(
      {
        put: `Say(B(t.put(${key}, b)))`,
        get: `v := 99; Say(B(t.get(${key}, v))); Say(I(v))`,
        delete: `v := 99; Say(B(t.delete(${key}, v))); Say(I(v))`,
        all: `WITH all = t.iterate(), lines = NEW(REF ARRAY OF TEXT, t.size()) DO
                EVAL all.next(k, v);
                EVAL all.init();
                FOR i := 0 TO LAST(lines^) DO
                  IF all.next(k, v) THEN lines[i] := ${showKey} & ":" & I(v) END
                END;
                TextArraySort.Sort(lines^);
                FOR i := 0 TO LAST(lines^) DO Say(lines[i]) END;
                Say(B(all.next(k, v)))
              END`,
      },
      `VAR t := NEW(${table}.Default).init(); k: ${keyType}; v: INTEGER;`,
    );
    const keys = fc.oneof(
      small.map(BigInt),
      small.map((n) => BigInt(n) << 58n),
    );
    const put = op("put", keys, small);
    const flat = async (script) => (await run(script)).join("\n");
    await fc.assert(
      fc.asyncProperty(scripts(put, put, op("get", keys), op("delete", keys)), async (script) => {
        const map = new Map();
        const expected = script.flatMap(([name, k, v]) => {
          const before = [bool(map.has(k)), map.get(k) ?? 99];
          if (name === "delete") map.delete(k);
          return name === "put" ? (map.set(k, v), before[0]) : before;
        });
        const entries = Array.from(map, ([k, v]) => `${k}:${v}`).sort();
        expect(await flat([...script, ["all"]])).toBe(
          [...expected, ...entries, "FALSE"].join("\n"),
        );
      }),
      { numRuns: 20 },
    );
  });
});

describe("Table", () => {
  it("iterates in order of insertion, and honours overridden keys", () =>
    expectValues(
      [
        ['EVAL t.put("Oak", "1"); EVAL t.put("elm", "2") => B(t.put("OAK", "3"))', "TRUE"],
        ["i := t.iterate(); EVAL i.next(k, v) => k & v", "Oak3"],
        ["EVAL i.next(k, v) => k & v", "elm2"],
        ['EVAL t.init(1000) => I(t.size()) & B(t.get("elm", v))', "0FALSE"],
        ["TextTextTbl.DefaultBrand", "(Default (Table Text-2.0 Text-2.0))"],
      ],
      {
        declarations: `
          TYPE T = TextTextTbl.T;
          VAR t := NEW(TextTextTbl.Default, keyEqual := Equal, keyHash := Hash).init();
            i: TextTextTbl.Iterator; k, v: TEXT;
          PROCEDURE Hash(t: T; READONLY k: TEXT): INTEGER =
            BEGIN RETURN ORD(ASCII.Upper[Text.GetChar(k, 0)]) END Hash;
          PROCEDURE Equal(t: T; READONLY a, b: TEXT): BOOLEAN =
            BEGIN RETURN Hash(t, a) = Hash(t, b) END Equal;`,
      },
    ));
});

describe("SortedTable", () => {
  it("iterates either way from any key", async () => {
    const run = await interpreter(
      {
        put: "EVAL t.put(a, 0)",
        delete: "EVAL t.delete(a, b)",
        walk: `WITH i = t.iterateOrdered(up := a = 1) DO
                 text := "";
                 IF count = 2 THEN EVAL i.next(c, d); i.seek(b) END;
                 WHILE i.next(c, d) DO text := text & I(c) & ";" END;
                 Say(text)
               END`,
      },
      "VAR t := NEW(SortedIntIntTbl.Default).init(); text: TEXT;",
    );
    const walks = fc.oneof(op("walk", fc.nat(1)), op("walk", fc.nat(1), small));
    await expectModel(run, scripts(op("put", small), op("delete", small), walks), () => {
      const keys = new Set<number>();
      return {
        put: (k) => void keys.add(k),
        delete: (k) => void keys.delete(k),
        walk: (up, from) =>
          [...keys]
            .sort((a, b) => (up ? a - b : b - a))
            .filter((k) => from === undefined || (up ? k >= from : k <= from))
            .map((k) => `${k};`)
            .join(""),
      };
    });
  });

  it("stays shallow when keys come and go in order, under an overridden order", async () => {
    const [first, deepest] = await say(
      `FOR i := 1 TO 8192 DO EVAL t.put(i, i) END;
       FOR i := 1 TO 4096 DO EVAL t.delete(i, v) END;
       EVAL t.iterate().next(k, v);
       Say(I(k));
       FOR i := 4097 TO 8192 DO calls := 0; EVAL t.get(i, v); most := MAX(most, calls) END;
       Say(I(most))`,
      `VAR t := NEW(SortedIntIntTbl.Default, keyCompare := Down).init(); k, v, calls, most := 0;
       PROCEDURE Down(t: SortedIntIntTbl.T; READONLY a, b: INTEGER): [-1 .. 1] =
         BEGIN INC(calls); RETURN Integer.Compare(b, a) END Down;`,
    );
    expect(first).toBe("8192");
    expect(Number(deepest)).toBeLessThan(1.45 * 12);
  });
});

describe("PQueue", () => {
  it("always yields the least priority", async () => {
    const run = await interpreter(
      {
        fill: `FOR i := 0 TO 19 DO e[i].priority := (i * a) MOD 20 * 100 + i END;
               EVAL q.fromArray(SUBARRAY(e, 0, b))`,
        add: `TRY q.change(e[a], b * 100 + a)
              EXCEPT IntPQ.NotInQueue => e[a].priority := b * 100 + a; q.insert(e[a]) END`,
        delete: 'TRY q.delete(e[a]); Say(I(q.size())) EXCEPT IntPQ.NotInQueue => Say("absent") END',
        take: `TRY Say(I(q.min().priority) & I(q.deleteMin().priority))
               EXCEPT IntPQ.Empty => Say("empty") END`,
      },
      `VAR q := NEW(IntPQ.Default).init(0); e := Elements();
       PROCEDURE Elements(): ARRAY [0 .. 19] OF IntPQ.Elt =
         VAR e: ARRAY [0 .. 19] OF IntPQ.Elt;
         BEGIN FOR i := 0 TO 19 DO e[i] := NEW(IntPQ.Elt) END; RETURN e END Elements;`,
    );
    const which = fc.nat(19);
    const add = op("add", which, small);
    const ops = [add, add, add, op("delete", which), op("take"), op("take")];
    await expectModel(run, scripts(...ops, ...ops, op("fill", which, which)), () => {
      const queue = new Map();
      return {
        fill(step, n) {
          queue.clear();
          for (let i = 0; i < n; i++) queue.set(i, ((i * step) % 20) * 100 + i);
        },
        add: (i, p) => void queue.set(i, p * 100 + i),
        delete: (i) => (queue.delete(i) ? queue.size : "absent"),
        take() {
          const [least] = [...queue].sort((a, b) => a[1] - b[1]);
          return least ? (queue.delete(least[0]), `${least[1]}${least[1]}`) : "empty";
        },
      };
    });
  });
});

describe("the element interfaces", () => {
  it("compare and hash their types", () =>
    expectValues(
      [
        ["Integer", "FIRST(INTEGER)", "LAST(INTEGER)"],
        ["Longint", "-1L", "LAST(LONGINT)"],
        ["Boolean", "FALSE", "TRUE"],
        ["Char", "'a'", "'\\377'"],
        ["WideChar", "W'a'", "W'\\x1234'"],
        ["Axis", "Axis.T.Hor", "Axis.Other[Axis.T.Hor]"],
        ["Real", "-1.5", "0.25"],
        ["RealType", "0.0", "Real.MinPos"],
        ["LongReal", "1.0D0", "1.0000000000000002D0"],
        ["LongrealType", "1.0D0", "2.0D0"],
        ["Extended", "1.0X0", "Extended.MaxFinite"],
      ].flatMap(([M, low, high]) => [
        [`I(${M}.Compare(${low}, ${high})) & I(${M}.Compare(${high}, ${low}))`, "-11"],
        [`I(${M}.Compare(${low}, ${low})) & B(${M}.Equal(${high}, ${high}))`, "0TRUE"],
        [`B(${M}.Equal(${low}, ${high}) OR ${M}.Hash(${low}) = ${M}.Hash(${high}))`, "FALSE"],
      ]),
    ));
});

it("reports misuse of a collection", () =>
  expectCrashes(
    [
      ["EVAL IntList.Nth(IntList.List1(1), 1)", "the list has no such element"],
      ["EVAL s.remhi()", "the sequence is empty"],
      ["EVAL s.remlo()", "the sequence is empty"],
      ["EVAL s.get(0)", "the sequence has no such element"],
      ["s.put(0, 1)", "the sequence has no such element"],
      ["EVAL NEW(RefIntTbl.Default).init().put(s, 1)", "override the table's keyHash"],
      ["IF Refany.Equal(s, s) THEN EVAL Refany.Compare(s, s) END", "references have no order"],
      ["EVAL Atom.Compare(NIL, NIL)", "atoms have no order"],
    ],
    "VAR s := NEW(IntSeq.T).init();",
  ));
