import { Interval, Point, Rect } from "@m3ts/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bool, expectCrashes, expectValues, interpreter } from "./support/programs.ts";

const show = `
PROCEDURE P(READONLY p: Point.T): TEXT = BEGIN RETURN I(p.h) & "," & I(p.v) END P;
PROCEDURE N(READONLY a: Interval.T): TEXT = BEGIN RETURN I(a.lo) & "," & I(a.hi) END N;
PROCEDURE R(READONLY r: Rect.T): TEXT =
  BEGIN RETURN Fmt.F("%s,%s,%s,%s", I(r.west), I(r.east), I(r.north), I(r.south)) END R;`;

/** What the procedures above make of a value of @m3ts/geometry. */
function shown(value) {
  if (typeof value === "boolean") return bool(value);
  if (Array.isArray(value)) return value.map(shown).join("");
  if (typeof value !== "object") return String(value);
  const fields =
    "west" in value ? ["west", "east", "north", "south"] : "h" in value ? ["h", "v"] : ["lo", "hi"];
  return fields.map((field) => value[field]).join(",");
}

describe("Point, Interval and Rect", () => {
  // Each call is shown by the procedure that heads its group.
  const calls = {
    P: `Point.FromCoords(m,n) Point.FromAxes(axis,m,n) Point.Add(p,q) Point.Sub(p,q) Point.Min(p,q) Point.Max(p,q)
        Point.Mul(p,n) Point.Div(p,size) Point.Mod(p,size) Point.Minus(p) Point.Scale(p,n,size) Point.Move(p,q)
        Point.MoveH(p,n) Point.MoveV(p,n) Point.MoveHV(p,m,n) Point.Transpose(p,axis)
        Rect.NorthWest(r) Rect.NorthEast(r) Rect.SouthWest(r) Rect.SouthEast(r) Rect.GetVertex(vertex,r)
        Rect.Middle(r) Rect.Project(box,p) Rect.Mod(p,box) Rect.GlobToLoc(r,p) Rect.LocToGlob(r,p)`,
    N: `Interval.FromBounds(m,n) Interval.FromAbsBounds(m,n) Interval.FromBound(m,size) Interval.FromSize(size)
        Interval.Move(i,n) Interval.Center(i,n) Interval.Change(i,m,n) Interval.MoveBound(bound,i,n)
        Interval.Inset(i,n) Interval.Join(i,j) Interval.Meet(i,j)`,
    R: `Rect.FromAbsEdges(m,n,size,m) Rect.FromCorners(p,q) Rect.FromCorner(p,size,size) Rect.FromSize(size,size)
        Rect.FromPoint(p) Rect.FromIntervals(i,j) Rect.FromAxes(axis,i,j) Rect.Add(r,p) Rect.Move(r,p)
        Rect.MoveH(r,n) Rect.MoveV(r,n) Rect.MoveHV(r,m,n) Rect.Sub(r,p) Rect.Center(r,p) Rect.Change(r,m,n,n,m)
        Rect.MoveEdge(r,edge,n) Rect.MoveVertex(r,vertex,p) Rect.Inset(r,n) Rect.Stretch(r,axis,m,n)
        Rect.Scale(r,size,size) Rect.Scale(r,size,two) Rect.Transpose(r,axis) Rect.Join(r,s) Rect.Extend(r,p) Rect.Meet(r,s)`,
    I: `Point.DistSquare(p,q) Point.Compare(p,q) Interval.Size(i) Interval.Middle(i) Interval.Project(span,n)
        Interval.Mod(n,span) Interval.Compare(i,j) Rect.HorSize(r) Rect.VerSize(r) Rect.Size(axis,r)
        Rect.DiagSizeSquare(r) Rect.Compare(r,s)`,
    B: `Point.Less(p,q) Point.LessEq(p,q) Point.Equal(p,q) Interval.IsEmpty(i) Interval.Member(n,i)
        Interval.Overlap(i,j) Interval.Subset(i,j) Interval.Equal(i,j) Rect.IsEmpty(r) Rect.Member(p,r)
        Rect.Overlap(r,s) Rect.Subset(r,s) Rect.Congruent(r,s) Rect.Equal(r,s)`,
  };
  const cases = Object.entries(calls).flatMap(([wrap, list]) =>
    list.split(/\s+/).map((call) => [wrap, call]),
  );
  const [edges, vertices] = [
    ["W", "E", "N", "S"],
    ["NW", "NE", "SW", "SE"],
  ];

  it("agree with @m3ts/geometry", async () => {
    const run = await interpreter(
      {
        all: `WITH m = a, n = b, size = ABS(c) + 1, two = 2, p = Point.T{a, c}, q = Point.T{b, d},
                i = Interval.FromBounds(arg[4], arg[5]), j = Interval.FromBounds(arg[6], arg[7]),
                r = Rect.FromAbsEdges(arg[4], arg[5], arg[6], arg[7]),
                s = Rect.FromAbsEdges(arg[8], arg[9], arg[10], arg[11]),
                span = Interval.FromBound(d, size), box = Rect.FromCorner(q, size, 3),
                axis = VAL(d MOD 2, Axis.T), bound = VAL(d MOD 2, Interval.Bound),
                edge = VAL(d MOD 4, Rect.Edge), vertex = VAL(d MOD 4, Rect.Vertex) DO
              ${cases.map(([wrap, call]) => `Say(${wrap}(${call}));`).join("\n")}
              Interval.Chop(i, n, f[0], f[1]); Say(N(f[0]) & N(f[1]));
              Interval.Factor(i, j, f, n); Say(N(f[0]) & N(f[1]) & N(f[2]));
              Rect.Chop(axis, r, n, g[0], g[1]); Say(R(g[0]) & R(g[1]));
              Rect.Factor(r, s, g, m, n); Say(R(g[0]) & R(g[1]) & R(g[2]) & R(g[3]) & R(g[4]));
              Say(I(ORD(Interval.PickBound(i, n))) & I(ORD(Rect.PickVertex(r, p))))
            END`,
      },
      `${show} VAR f: Interval.Partition; g: Rect.Partition;`,
    );
    const samples = fc.sample(
      fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 12, maxLength: 12 }),
      200,
    );
    const lines = await run(samples.map((sample) => ["all", ...sample]));
    for (const [a, b, c, d, ...rest] of samples) {
      const [size, p, q] = [Math.abs(c) + 1, { h: a, v: c }, { h: b, v: d }];
      const v = {
        m: a,
        n: b,
        size,
        two: 2,
        p,
        q,
        i: Interval.fromBounds(rest[0], rest[1]),
        j: Interval.fromBounds(rest[2], rest[3]),
        r: Rect.fromAbsEdges(...rest.slice(0, 4)),
        s: Rect.fromAbsEdges(...rest.slice(4)),
        span: Interval.fromBound(d, size),
        box: Rect.fromCorner(q, size, 3),
        axis: d & 1 ? "Ver" : "Hor",
        bound: d & 1 ? "Hi" : "Lo",
        edge: edges[d & 3],
        vertex: vertices[d & 3],
      };
      const other = (call) => {
        const [, module, name, args] = /(\w+)\.(\w+)\((.*)\)/.exec(call);
        const functions = { Point, Interval, Rect }[module];
        const apply = functions[name[0].toLowerCase() + name.slice(1)] ?? functions.add;
        return `${call} ${shown(apply(...args.split(",").map((arg) => v[arg])))}`;
      };
      const all = [
        ...cases.map(([, call]) => call),
        "Interval.Chop(i,n)",
        "Interval.Factor(i,j,n)",
        "Rect.Chop(axis,r,n)",
        "Rect.Factor(r,s,m,n)",
      ];
      expect(all.map((call) => `${call} ${lines.shift()}`)).toEqual(all.map(other));
      expect(lines.shift()).toBe(
        `${Number(Interval.pickBound(v.i, b) === "Hi")}${vertices.indexOf(Rect.pickVertex(v.r, p))}`,
      );
    }
  });

  it("are exact at 64 bits", () =>
    expectValues(
      [
        [
          "N(Interval.Meet(Interval.Full, Interval.FromBound(LAST(INTEGER) - 2, 1)))",
          "9223372036854775805,9223372036854775806",
        ],
        [
          "B(Rect.Subset(Rect.FromSize(LAST(INTEGER), 1), Rect.Full)) & P(Rect.Mod(Point.T{3, 4}, Rect.Full))",
          "TRUE3,4",
        ],
        ["I(Point.DistSquare(Point.Origin, Point.T{3000000001, 0}))", 3000000001n ** 2n],
        ...[
          [-9, 4, 0],
          [9, 4, 1],
          [5, 1, 2],
          [4, 20, 3],
        ].map(([h, v, edge]) => [
          `I(ORD(Rect.PickEdge(Rect.FromSize(10, 10), Point.T{${h}, ${v}})))`,
          edge,
        ]),
        [
          "B(Point.Hash(Point.T{1, 2}) = Point.Hash(Point.T{2, 1}) OR Interval.Hash(Interval.Full) = 0)",
          "FALSE",
        ],
        ["B(Rect.Hash(Rect.T{1, 2, 3, 4}) = Rect.Hash(Rect.T{3, 4, 1, 2}))", "FALSE"],
      ],
      { declarations: show },
    ));
});

describe("Region and PolyRegion", () => {
  const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
  const grid = range(-12, 12).flatMap((v) => range(-12, 12).map((h) => [h, v]));
  const within =
    ([w, e, n, s]) =>
    (h, v) =>
      w <= h && h < e && n <= v && v < s;
  const picture = (has) => grid.map(([h, v]) => (has(h, v) ? "#" : ".")).join("");
  const every = (hs, vs, has) => hs.every((h) => vs.every((v) => has(h, v)));

  it("agree with sets of points", async () => {
    const regions = {
      "Region.Join(x, y)": (x, y) => (h, v) => x(h, v) || y(h, v),
      "Region.JoinRegions(both)": (x, y) => (h, v) => x(h, v) || y(h, v),
      "Region.Meet(x, y)": (x, y) => (h, v) => x(h, v) && y(h, v),
      "Region.Difference(x, y)": (x, y) => (h, v) => x(h, v) && !y(h, v),
      "Region.SymmetricDifference(x, y)": (x, y) => (h, v) => x(h, v) !== y(h, v),
      "Region.Difference(Region.Full, x)": (x) => (h, v) => !x(h, v),
      "Region.JoinRect(r[4], x)": (x, _, r) => (h, v) => x(h, v) || r(h, v),
      "Region.MeetRect(r[4], x)": (x, _, r) => (h, v) => x(h, v) && r(h, v),
      "Region.FromRects(Region.ToRects(x)^)": (x) => x,
      "Region.FromPoint(Point.T{2, -3})": () => (h, v) => h === 2 && v === -3,
      "Region.Add(x, Point.T{2, -1})": (x) => (h, v) => x(h - 2, v + 1),
      "Region.AddHV(x, 2, -1)": (x) => (h, v) => x(h - 2, v + 1),
      "Region.Sub(x, Point.T{2, -1})": (x) => (h, v) => x(h + 2, v - 1),
      "Region.Flip(x, TRUE, FALSE)": (x) => (h, v) => x(-h, v),
      "Region.Inset(x, 1)": (x) => (h, v) => every(range(h - 1, h + 2), range(v - 1, v + 2), x),
      "Region.Place(x, 3, 2)": (x) => (h, v) => every(range(h, h + 3), range(v, v + 2), x),
      "Region.PlaceAxis(x, -2, Axis.T.Ver)": (x) => (h, v) => x(h, v) || x(h, v + 1),
      "PolyRegion.ToRegion(poly)": (x) => x,
      "PolyRegion.Meet(poly, y)": (x, y) => (h, v) => x(h, v) && y(h, v),
      "PolyRegion.Complement(poly, y)": (x, y) => (h, v) => !x(h, v) && y(h, v),
      "Region.FromRects(SUBARRAY(parts^, 0, n))": (x, _, r) => (h, v) => x(h, v) && r(h, v),
    };
    const none = (has) => !grid.some(([h, v]) => has(h, v));
    const questions = {
      "Region.IsEmpty(x)": (x) => none(x),
      "Region.Equal(x, y)": (x, y) => picture(x) === picture(y),
      "Region.Subset(y, x)": (x, y) => none((h, v) => y(h, v) && !x(h, v)),
      "Region.Overlap(x, y)": (x, y) => !none((h, v) => x(h, v) && y(h, v)),
      "Region.SubsetRect(r[4], x)": (x, _, r) => none((h, v) => r(h, v) && !x(h, v)),
      "Region.OverlapRect(r[4], x)": (x, _, r) => !none((h, v) => x(h, v) && r(h, v)),
      "PolyRegion.OverlapRect(poly, r[4])": (x, _, r) => !none((h, v) => x(h, v) && r(h, v)),
      "poly.r = Region.BoundingBox(x)": () => true,
    };
    const run = await interpreter(
      {
        all: `FOR i := 0 TO 4 DO r[i] := Rect.FromAbsEdges(arg[4 * i], arg[4 * i + 1], arg[4 * i + 2], arg[4 * i + 3]) END;
          x := Region.FromRects(SUBARRAY(r, 0, 3)); y := Region.FromRect(r[3]); both[0] := x; both[1] := y;
          poly := PolyRegion.Empty; PolyRegion.JoinRect(poly, r[0]); PolyRegion.JoinRgn(poly, Region.FromRects(SUBARRAY(r, 1, 2)));
          n := PolyRegion.Factor(x, r[4], Point.T{1, 1}, parts);
          ${Object.keys(regions)
            .map((region) => `Draw(${region});`)
            .join("\n")}
          ${Object.keys(questions)
            .map((question) => `Say(B(${question}));`)
            .join("\n")}`,
      },
      `VAR r: ARRAY [0 .. 4] OF Rect.T; x, y: Region.T; both := NEW(REF ARRAY OF Region.T, 2);
         poly: PolyRegion.T; parts: REF ARRAY OF Rect.T; n: INTEGER;
       PROCEDURE Draw(READONLY rg: Region.T) =
         VAR t := "";
         BEGIN
           FOR v := -12 TO 11 DO
             FOR h := -12 TO 11 DO t := t & ARRAY BOOLEAN OF TEXT{".", "#"}[Region.Member(Point.T{h, v}, rg)] END
           END;
           Say(t)
         END Draw;`,
    );
    const side = fc
      .tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -8, max: 8 }))
      .map((ends) => ends.sort((a, b) => a - b));
    const rect = fc.tuple(side, side).map((sides) => sides.flat());
    for (const rects of fc.sample(fc.array(rect, { minLength: 5, maxLength: 5 }), 15)) {
      const [a, b, c, y, r] = rects.map(within);
      const x = (h, v) => a(h, v) || b(h, v) || c(h, v);
      expect(await run([["all", ...rects.flat()]])).toEqual([
        ...Object.values(regions).map((model) => picture(model(x, y, r))),
        ...Object.values(questions).map((model) => bool(model(x, y, r))),
      ]);
    }
  });

  it("keep the whole plane whole", () =>
    expectValues(
      [
        ["B(Region.FromRect(Rect.Full) = Region.Full AND Region.IsRect(Region.Full))", "TRUE"],
        [
          "B(Region.Join(Region.Difference(Region.Full, x), x) = Region.Full) & B(Region.IsRect(x))",
          "TRUEFALSE",
        ],
        ["R(Region.MaxSubset(Rect.T{3, 4, 0, 1}, x))", "0,4,0,1"],
        [
          "B(Region.IsEmpty(PolyRegion.ToRegion(PolyRegion.Empty))) & I(NUMBER(Region.ToRects(Region.Empty)^))",
          "TRUE0",
        ],
      ],
      {
        declarations: `${show} VAR x := Region.FromRects(ARRAY OF Rect.T{Rect.FromSize(4, 1), Rect.FromSize(1, 4)});`,
      },
    ));
});

describe("Path", () => {
  const declarations = `${show}
    TYPE M = Path.MapObject; V = Point.T;
    VAR path := NEW(Path.T); other: Path.T; text: TEXT;
    PROCEDURE Move(m: M; READONLY p: V) = BEGIN text := text & "M" & P(p) END Move;
    PROCEDURE Line(m: M; READONLY p, q: V) = BEGIN text := text & "L" & P(p) & ">" & P(q) END Line;
    PROCEDURE Shut(m: M; READONLY p, q: V) = BEGIN text := text & "Z" & P(p) & ">" & P(q) END Shut;
    PROCEDURE Curve(m: M; READONLY p, q, r, s: V) = BEGIN text := text & "C" & P(q) & ">" & P(s) END Curve;
    PROCEDURE S(p: Path.T): TEXT =
      BEGIN
        text := "";
        Path.Map(p, NEW(M, move := Move, line := Line, close := Shut, curve := Curve));
        RETURN text
      END S;`;

  it("replays what was drawn", () =>
    expectValues(
      [
        ["B(Path.IsEmpty(path) AND Path.IsClosed(path))", "TRUE"],
        [
          "Path.MoveTo(path, V{1, 2}); Path.LineTo(path, V{3, 4}) => P(Path.CurrentPoint(path))",
          "3,4",
        ],
        [
          "other := Path.Copy(path); Path.Close(path) => S(path) & B(Path.IsClosed(other))",
          "M1,2L1,2>3,4Z3,4>1,2FALSE",
        ],
        [
          "Path.CurveTo(other, V{4, 4}, V{5, 4}, V{6, 4}) => S(Path.Translate(other, V{1, 0}))",
          "M2,2L2,2>4,4C5,4>7,4",
        ],
        ["S(Path.Flatten(other))", "M1,2L1,2>3,4L3,4>6,4"],
        ["R(Path.BoundingBox(other))", "1,7,2,5"],
        ["Path.Reset(path) => S(path) & B(Path.IsEmpty(path))", "TRUE"],
      ],
      { declarations },
    ));
});

describe("Transform and Trapezoid", () => {
  it("do what their interfaces say", () =>
    expectValues(
      [
        ["P(Transform.Apply(Transform.Identity(), V{-3, 4}))", "-3,4"],
        [
          "P(Transform.Apply(Transform.Scale(2.0, 3.0, Transform.FromPoint(V{1, 1})), V{1, 0}))",
          "4,3",
        ],
        [
          "P(Transform.Apply(Transform.Translate(1.0, 1.0, Transform.AnIsoScale(2.0, 3.0)), V{1, 0}))",
          "3,1",
        ],
        [
          "P(Transform.Apply(Transform.Rotate(Quarter, Transform.IsoScale(2.0)), V{5, 0}))",
          "0,-10",
        ],
        ["P(Transform.Apply(Transform.Compose(turn, turn), V{12, 21}))", "8,19"],
        [
          "B(Transform.Equal(turn, turn)) & I(Transform.Compare(turn, Transform.Identity()))",
          "TRUE-1",
        ],
        [
          "B(Transform.Hash(Transform.FromPoint(V{1, 2})) = Transform.Hash(Transform.FromPoint(V{2, 1})))",
          "FALSE",
        ],
        ["S(Trapezoid.FromEdges(5, 9, 0, 1, 2, 3))", "1 5 2,1 4,-2 3,1 4,6"],
        ["S(Trapezoid.FromVertices(V{3, 1}, V{2, 1}, V{0, 5}, V{9, 5}))", "1 5 2,1 4,-2 3,1 4,6"],
        ["S(Trapezoid.FromTriangle(V{0, 2}, V{0, 0}, V{4, 2}))", "0 2 0,0 2,0 0,0 2,4"],
      ],
      {
        declarations: `${show} TYPE V = Point.T; CONST Quarter = 1.5707964;
          VAR turn := Transform.RotateAbout(V{10, 20}, Quarter);
          PROCEDURE S(t: Trapezoid.T): TEXT =
            BEGIN
              RETURN Fmt.FN("%s %s %s %s %s %s", ARRAY OF TEXT{
                I(t.vlo), I(t.vhi), P(t.p1), P(V{t.m1.n, t.m1.d}), P(t.p2), P(V{t.m2.n, t.m2.d})})
            END S;`,
      },
    ));
});

it("reports a point or shape that does not exist", () =>
  expectCrashes([
    ["Path.LineTo(NEW(Path.T), Point.Origin)", "the path has no current point"],
    ["EVAL Rect.Project(Rect.Empty, Point.Origin)", "an empty set has no nearest member"],
    ["EVAL Trapezoid.FromEdges(1, 0, 5, 1, 0, 5)", "a trapezoid must have some height"],
    ["EVAL Interval.Mod(1, Interval.Empty)", "nothing wraps into an empty set"],
  ]));
