import { describe, expect, test } from "vitest";
import { unitsOf } from "../support/site.ts";

/** Each linked name in some code or in anything that holds code, as `name → target`. */
function linksIn(value) {
  if (typeof value !== "object") return [];
  const own = value.links?.map(
    ({ start, end, target }) => `${value.text.slice(start, end)} → ${target}`,
  );
  return own ?? Object.values(value).flatMap(linksIn);
}

const shapes = {
  "art/src/Shape.i3": `INTERFACE Shape;
    TYPE
      T <: Public;
      Public = OBJECT size: REAL METHODS draw(); END;
      Side = {Left, Right};
    EXCEPTION Bent;
    PROCEDURE New(): T;
    END Shape.`,
  "art/src/Shape.m3": `MODULE Shape;
    REVEAL T = Rep.Part BRANDED OBJECT END;
    PROCEDURE New(): T = BEGIN RETURN NIL END New;
    BEGIN END Shape.`,
  "art/src/Rep.i3":
    "INTERFACE Rep; IMPORT Shape; REVEAL Shape.T <: Part; TYPE Part = Shape.Public OBJECT END; END Rep.",
  "art/src/Palette.i3": "INTERFACE Palette; CONST Red = 1; END Palette.",
  "art/src/Box.i3": `(* See "Palette", "Palette.Red", "Box.T", "Box", "Nowhere.T" and "New". *)
    INTERFACE Box;
    IMPORT Shape AS S, Absent;
    FROM Shape IMPORT Bent;
    TYPE Base = S.T;
    TYPE T = Base OBJECT METHODS open(size: REAL) END;
    (* Call "b.open(1)", or "open". *)
    VAR size: REAL;
    PROCEDURE Turn(size: T; side := S.Side.Left; x: Absent.T) RAISES {Bent};
    (* "Turn(size)" may raise "Bent". *)
    END Box.`,
};

describe("in a small package", () => {
  const units = unitsOf(shapes);
  const [box, shape] = [units["art/Box.i3"], units["art/Shape.i3"]];

  test("a signature links through every kind of import", () => {
    expect(linksIn(box.at.Turn.signature)).toEqual([
      "T → art/Box.i3#T",
      "S.Side.Left → art/Shape.i3#Side.Left",
      "Bent → art/Shape.i3#Bent",
    ]);
  });

  test("a comment links what it names, but not parameters or its own subject", () => {
    expect(linksIn(box.overview)).toEqual([
      "Palette → art/Palette.i3",
      "Palette.Red → art/Palette.i3#Red",
      "Box.T → art/Box.i3#T",
    ]);
    expect(linksIn(box.body.map((part) => part.doc))).toEqual([
      "open → art/Box.i3#T.open",
      "open → art/Box.i3#T.open",
      "Bent → art/Shape.i3#Bent",
    ]);
  });

  test("supertypes are followed through aliases and opaque types", () => {
    expect(box.at.T.supertypes.map(({ name }) => name)).toEqual(["Base", "Shape.Public", "ROOT"]);
    expect(box.at.T.supertypes[1]).toMatchObject({
      fields: [{ name: "size", target: "art/Shape.i3#Public.size" }],
      methods: [{ name: "draw", target: "art/Shape.i3#Public.draw" }],
    });
    expect(shape.at.Public.subtypes.map(({ name }) => name)).toEqual(["Rep.Part", "T"]);
  });

  test("what other units say of an interface is gathered", () => {
    expect(shape.at.T.revelations).toEqual([
      { unit: "art/Rep.i3", line: 1, anchor: "reveal-Shape.T", partial: true },
      { unit: "art/Shape.m3", line: 2 },
    ]);
    expect(shape.at.New.implementations).toEqual([{ unit: "art/Shape.m3", line: 3 }]);
    expect(shape).toMatchObject({
      importedBy: ["art/Box.i3", "art/Rep.i3"],
      implementedBy: ["art/Shape.m3"],
    });
    expect(box.imports).toEqual([{ name: "Shape", target: "art/Shape.i3" }, { name: "Absent" }]);
  });
});

test("types that extend each other end", () => {
  const { at } = unitsOf({
    "p/I.i3": "INTERFACE I; TYPE A <: B; B <: A; C = C; CONST X = C.y; END I.",
  })["p/I.i3"];
  expect(at.A.supertypes.map(({ name }) => name)).toEqual(["B"]);
});

describe("interfaces of one name", () => {
  const type = "INTERFACE Type; TYPE T = TEXT; END Type.";
  const user = "INTERFACE User; IMPORT Type; END User.";

  test("stay apart, and the nearest is chosen", () => {
    const units = unitsOf({
      "x/one/Type.i3": type,
      "x/one/User.i3": user,
      "y/two/Type.i3": type,
      "y/three/User.i3": user,
    });
    expect(units["one/Type.i3"].importedBy).toEqual(["one/User.i3"]);
    expect(units["two/Type.i3"].importedBy).toEqual(["three/User.i3"]);
  });

  test("an m3makefile overrules nearness", () => {
    const library = (name) => `Interface("Type") library("${name}")`;
    const units = unitsOf({
      "x/far/src/m3makefile": library("far"),
      "x/far/src/Type.i3": type,
      "y/near/src/m3makefile": library("near"),
      "y/near/src/Type.i3": type,
      "y/app/src/m3makefile": 'import("far") Interface("User") library("app")',
      "y/app/src/User.i3": user,
    });
    expect(units["app/User.i3"].imports[0].target).toBe("far/Type.i3");
  });

  test("each platform's is documented, and the one that is built keeps the plain name", () => {
    const units = unitsOf({
      "p/src/m3makefile": 'include_dir("UNIX") library("p")',
      "p/src/UNIX/m3makefile": 'Interface("Type")',
      "p/src/UNIX/Type.i3": type,
      "p/src/DOS/Type.i3": type,
      "p/src/DOS/User.i3": user,
    });
    expect(units["p/Type.i3"].path).toBe("src/UNIX/Type.i3");
    expect(units["p/User.i3"].imports[0].target).toBe("p/Type-DOS.i3");
  });

  test("ids are safe on every file system", () => {
    const named = (name) => `INTERFACE ${name}; END ${name}.`;
    const sources = {
      "a/p/Index.i3": named("Index"),
      "a/p/Aux.i3": named("Aux"),
      "a/p/XM.i3": named("XM"),
      "a/p/Xm.i3": named("Xm"),
      "b/P/I.i3": named("I"),
      "c#?/I.i3": named("I"),
    };
    expect(Object.keys(unitsOf(sources))).toEqual([
      "c/I.i3",
      "p/Aux_.i3",
      "p/Index-p.i3",
      "p/XM.i3",
      "p/Xm-p.i3",
      "P-b/I.i3",
    ]);
  });
});

describe("an instance that an m3makefile makes", () => {
  const units = unitsOf({
    "p/src/m3makefile":
      'Generic_interface("Bag") Interface("Marble") build_generic_intf("MarbleBag", "Bag", ["Marble"], VISIBLE)',
    "p/src/Bag.ig":
      "GENERIC INTERFACE Bag(E); TYPE T = RECORD a: E.T; b: T END; (* Holds. *) END Bag.",
    "p/src/Marble.i3": "INTERFACE Marble; TYPE T = TEXT; END Marble.",
    "p/src/E.i3": "INTERFACE E; TYPE T = TEXT; END E.",
  });

  test("has its generic's declarations, with the actual interface", () => {
    const { signature, summary } = units["p/MarbleBag.i3"].at.T;
    expect([signature.text, summary]).toEqual(["TYPE T = RECORD a: Marble.T; b: T END;", "Holds."]);
    expect(linksIn(signature)).toEqual(["Marble.T → p/Marble.i3#T", "T → p/MarbleBag.i3#T"]);
    expect(signature.defines.map(({ start, end }) => signature.text.slice(start, end))).toEqual([
      "T",
      "a",
      "b",
    ]);
  });

  test("is known to the generic, whose formal names no interface", () => {
    expect(units["p/Bag.ig"].instances).toEqual(["p/MarbleBag.i3"]);
    expect(linksIn(units["p/Bag.ig"].at.T.signature)).toEqual(["T → p/Bag.ig#T"]);
  });
});

test("the standard library is linked once it is documented too", () => {
  const sources = { "p/I.i3": "INTERFACE I; IMPORT Rd; VAR rd: Rd.T; END I." };
  expect(linksIn(unitsOf(sources)["p/I.i3"].at.rd.signature)).toEqual([]);
  expect(linksIn(unitsOf(sources, { stdlib: true })["p/I.i3"].at.rd.signature)).toEqual([
    "Rd.T → stdlib/Rd.i3#T",
  ]);
});

test("an interface's own revelation lengthens the line of supertypes", () => {
  const source =
    "INTERFACE I; TYPE T <: ROOT; Base = OBJECT METHODS m() END; REVEAL T <: Base; END I.";
  const [base] = unitsOf({ "p/I.i3": source })["p/I.i3"].at.T.supertypes;
  expect(base.methods).toEqual([{ name: "m", target: "p/I.i3#Base.m" }]);
});

describe("the checker decides", () => {
  const { at } = unitsOf({
    "p/View.i3": `INTERFACE View; TYPE T <: ROOT; Point = RECORD x: INTEGER END;
      Side = {Left, Right, Top}; CONST Origin = Point{0}; END View.`,
    "p/ViewClass.i3": `INTERFACE ViewClass; IMPORT View;
      REVEAL View.T <: OBJECT METHODS paint() END; END ViewClass.`,
    "p/Panel.i3": `INTERFACE Panel; IMPORT View AS V, ViewClass, Thread;
      TYPE T <: V.T; Job = Thread.Closure OBJECT END; Across = [V.Side.Left .. V.Side.Right];
      CONST X = V.Origin.x; First = Across.Left; Paint = T.paint;
      VAR at := V.Origin;
      END Panel.`,
  })["p/Panel.i3"];

  test("what is inherited through an imported revelation", () => {
    expect(at.T.supertypes).toMatchObject([
      { name: "View.T", target: "p/View.i3#T", methods: [{ name: "paint" }] },
      { name: "ROOT" },
    ]);
  });

  test("what is inherited from a library that is not documented", () => {
    expect(at.Job.supertypes[0]).toEqual({
      name: "Thread.Closure",
      fields: [],
      methods: [{ name: "apply" }],
    });
  });

  test("where a field of a constant, an element of a subrange and an inferred type lead", () => {
    expect(linksIn(at.X.signature)).toEqual([
      "V.Origin → p/View.i3#Origin",
      "x → p/View.i3#Point.x",
    ]);
    expect(linksIn(at.First.signature)).toEqual(["Across.Left → p/View.i3#Side.Left"]);
    expect(linksIn(at.at.inferredType)).toEqual(["View.Point → p/View.i3#Point"]);
  });
});

test("the checker gives the types and values that declarations leave out", () => {
  const units = unitsOf({
    "p/Unit.i3": 'INTERFACE Unit; TYPE T = {Cm, Inch}; CONST Brand = "unit"; Base = 12; END Unit.',
    "p/Box.ig": 'GENERIC INTERFACE Box(E); CONST Brand = "box of " & E.Brand; END Box.',
    "p/UnitBox.i3": "INTERFACE UnitBox = Box(Unit) END UnitBox.",
    "p/I.i3": `INTERFACE I; IMPORT Unit, Word, Absent;
      CONST Plain = -1; Gross = Unit.Base * Unit.Base; Typed: CARDINAL = Word.Shift(1, 40);
        Unknown = Absent.N + 1; Wrong = 1 DIV 0;
      VAR unit := LAST(Unit.T);
      END I.`,
  });
  const { at } = units["p/I.i3"];
  const said = ({ inferredType, value }) => [inferredType?.text, value];
  expect(said(at.Plain)).toEqual([undefined, undefined]);
  expect(said(at.Gross)).toEqual(["INTEGER", "144"]);
  expect(said(at.Typed)).toEqual([undefined, String(2 ** 40)]);
  expect(said(at.Unknown)).toEqual([undefined, undefined]);
  expect(at.Wrong.value).toBeUndefined();
  expect(linksIn(at.unit.inferredType)).toEqual(["Unit.T → p/Unit.i3#T"]);
  expect(said(units["p/UnitBox.i3"].at.Brand)).toEqual(["TEXT", '"box of unit"']);
});
