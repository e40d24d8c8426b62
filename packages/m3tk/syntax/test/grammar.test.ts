import { asType, children, parse, parseExp, parseType, pathAt, walk } from "@m3ts/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errors, everything, shape } from "./support.ts";

const exp = (text) => {
  const { root, diagnostics } = parseExp(text);
  expect(diagnostics).toEqual([]);
  return shape(root);
};

describe("expressions", () => {
  test.each([
    ["M.F(x)", "(Call (Select M F) (Actual x))"],
    ["-p^", "(- (Deref p))"],
    ["-a * b", "(* (- a) b)"],
    ["a - b - c", "(- (- a b) c)"],
    ["x IN s - t", "(IN x (- s t))"],
    ["NOT x IN s", "(NOT (IN x s))"],
    ["NOT p AND q", "(AND (NOT p) q)"],
    ["a OR b AND NOT NOT c", "(OR a (AND b (NOT (NOT c))))"],
    ["a[i, j]", "(Index (Index a i) j)"],
    ["P(a, b := c)", "(Call P (Actual a) (Actual b c))"],
    ["I.T{1..2}", "(Constructor (NamedType (QualUsedId I T)) (Range 1 2))"],
    [
      "NEW(T OBJECT END)",
      "(Call NEW (Actual (TypeActual (ObjectType (NamedType (QualUsedId T))))))",
    ],
  ])("%s", (text, tree) => expect(exp(text)).toBe(tree));

  test("any tree, printed with only the parentheses that it needs, reads back", () => {
    const levels = [
      ["OR"],
      ["AND"],
      [],
      ["=", "#", "<", "<=", ">", ">=", "IN"],
      ["+", "-", "&"],
      ["*", "/", "DIV", "MOD"],
    ];
    const wrap = (operand, least) => (operand.level < least ? `(${operand.text})` : operand.text);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 6 },
        fc.constantFrom("a", "b", "7").map((text) => ({ text, shape: text, level: 9 })),
        fc.tuple(fc.constantFrom(...levels.flat()), tie("tree"), tie("tree")).map(([op, a, b]) => {
          const level = levels.findIndex((ops) => ops.includes(op));
          return {
            text: `${wrap(a, level)} ${op} ${wrap(b, level + 1)}`,
            shape: `(${op} ${a.shape} ${b.shape})`,
            level,
          };
        }),
        fc.tuple(fc.constantFrom("NOT", "-", "+"), tie("tree")).map(([op, a]) => {
          const level = op === "NOT" ? 2 : 6;
          return { text: `${op} ${wrap(a, level)}`, shape: `(${op} ${a.shape})`, level };
        }),
      ),
    }));
    fc.assert(
      fc.property(tree, ({ text, shape }) => {
        expect(exp(text)).toBe(shape);
      }),
    );
  });

  test("a name can be read as a type, and a call cannot", () => {
    expect(shape(asType(parseExp("I.T").root))).toBe("(NamedType (QualUsedId I T))");
    expect(asType(parseExp("F()").root)).toBeUndefined();
  });
});

describe("types", () => {
  test("the text of a brand stops before OBJECT", () => {
    const { root } = parseType("A BRANDED I.Brand OBJECT END BRANDED OBJECT END");
    expect(shape(root)).toBe(
      "(ObjectType (ObjectType (NamedType (QualUsedId A)) (Brand (Select I Brand))) Brand)",
    );
  });

  test("RAISES binds to the nearest PROCEDURE", () => {
    expect(parseType("PROCEDURE (): PROCEDURE () RAISES ANY").root.raises).toBeUndefined();
    expect(parseType("PROCEDURE (): (PROCEDURE ()) RAISES ANY").root.raises.exceptions).toBe("ANY");
  });

  test("nothing may follow a phrase", () => {
    expect(parseType("CHAR CHAR").diagnostics[0].message).toBe(
      'expected the end of the text, found "CHAR"',
    );
  });
});

describe("units", () => {
  test.each([
    ["INTERFACE I; END I.", "Interface"],
    ["MODULE M; BEGIN END M.", "Module"],
    ["GENERIC INTERFACE G(A, B); END G.", "InterfaceGenDef"],
    ["GENERIC MODULE G(); BEGIN END G.", "ModuleGenDef"],
    ["UNSAFE INTERFACE I = G(A) END I.", "InterfaceGenIns"],
    ["MODULE M EXPORTS I = G(A, B) END M.", "ModuleGenIns"],
  ])("%s", (text, kind) => {
    const { root, diagnostics } = parse(text);
    expect([root.kind, root.unsafe, diagnostics]).toEqual([kind, text.startsWith("UNSAFE"), []]);
  });

  test("the sample has every kind of statement, type, literal and declaration", () => {
    const kinds = new Set();
    walk(parse(everything), ({ kind }) => void kinds.add(kind));
    expect(errors(everything)).toEqual([]);
    expect([...kinds].filter((kind) => kind.startsWith("Bad"))).toEqual([]);
    expect([...kinds].filter((kind) => /(St|Type|Literal|Decl|Reveal)$/.test(kind))).toHaveLength(
      18 + 11 + 10 + 7 + 2,
    );
  });

  test("children lie inside their parent, in order", () => {
    walk(parse(everything), (node) => {
      let at = node.start;
      for (const child of children(node)) {
        expect(child.start, `${child.kind} in ${node.kind}`).toBeGreaterThanOrEqual(at);
        at = child.end;
      }
      expect(at, node.kind).toBeLessThanOrEqual(node.end);
    });
  });

  test("the walk reaches every node that the tree holds", () => {
    const tree = parse(everything);
    const held = new Set();
    const gather = (value) => {
      if (typeof value !== "object" || value.kind === "Pragma") return;
      if (value.kind !== undefined) held.add(value);
      Object.values(value).forEach(gather);
    };
    gather(tree.root);
    const open = [];
    walk(tree.root, {
      enter: (node, parent) => {
        expect(parent).toBe(open.at(-1));
        open.push(node);
      },
      leave: (node) => expect([open.pop(), held.delete(node)]).toEqual([node, true]),
    });
    expect(held.size).toBe(0);
  });

  test("pathAt leads to the name under the cursor, or just before it", () => {
    const end = everything.indexOf("draw()") + "draw".length;
    const path = pathAt(parse(everything), end);
    expect(path.slice(-4).map(({ kind }) => kind)).toEqual([
      "CallSt",
      "Call",
      "Select",
      "UsedDefId",
    ]);
  });
});

describe("pragmas and comments", () => {
  test("are kept with their spans", () => {
    const text = "INTERFACE I; (* a (* b *) *) (*) *) <* LL <* = *> mu *> END I.";
    const { comments, pragmas } = parse(text);
    expect(comments.map(({ start, end }) => text.slice(start, end))).toEqual([
      "(* a (* b *) *)",
      "(*) *)",
    ]);
    expect(pragmas).toMatchObject([{ name: "LL", argument: "<* = *> mu" }]);
  });

  test("a marker before a keyword marks the whole section", () => {
    const { root } = parse(`<*EXTERNAL*> INTERFACE I;
      <*OBSOLETE*> VAR a: T; <*EXTERNAL "c_b":C*> b: T; <* LL = mu *>
      PROCEDURE P(<*UNUSED*> x: T); END I.`);
    const names = ({ pragmas }) => pragmas.map(({ name }) => name);
    expect([root, ...root.block.decls, root.block.decls[2].type.formals[0]].map(names)).toEqual([
      ["EXTERNAL"],
      ["OBSOLETE"],
      ["OBSOLETE", "EXTERNAL"],
      [],
      ["UNUSED"],
    ]);
  });

  test("ASSERT is a statement that needs no semicolon", () => {
    const { root, diagnostics } = parse(`MODULE M; BEGIN
      <*ASSERT a*> P() <*ASSERT b WITH "b"*> Q(); <*ASSERT c*>; <*DEBUG "x", "y"*> END M.`);
    expect(diagnostics).toEqual([]);
    expect(root.block.body.map(shape)).toEqual([
      "(AssertSt a)",
      "(CallSt (Call P))",
      "(AssertSt b TextLiteral)",
      "(CallSt (Call Q))",
      "(AssertSt c)",
      "(DebugSt TextLiteral TextLiteral)",
    ]);
  });

  test("one that is out of place gets a warning", () => {
    expect(parse("MODULE M; BEGIN x := <*ASSERT a*> 1 END M.").diagnostics).toMatchObject([
      { severity: "warning" },
    ]);
  });
});

describe("size", () => {
  const module = (body) => `MODULE M; BEGIN ${body} END M.`;

  test("chains may be of any length", () => {
    const tree = parse(
      module(`x := ${"a & ".repeat(10_000)}a; IF a THEN ${"ELSIF b THEN ".repeat(10_000)} END`),
    );
    let count = 0;
    walk(tree, ({ kind }) => void (count += Number(kind === "Binary" || kind === "Elsif")));
    expect([tree.diagnostics, count]).toEqual([[], 20_000]);
  });

  const nestings = [
    (n) => `x := ${"(".repeat(n)}1${")".repeat(n)}`,
    (n) => `x := ${"NOT ".repeat(n)}a`,
    (n) => `x := a${".b".repeat(n)}`,
    (n) => `x := a[${"1, ".repeat(n)}1]`,
    (n) => `${"LOOP ".repeat(n)}${"END ".repeat(n)}`,
    (n) => `VAR x: ${"REF ".repeat(n)}T; BEGIN END`,
    (n) => `VAR x: T ${"OBJECT END ".repeat(n)}; BEGIN END`,
    (n) => `${"PROCEDURE P() = ".repeat(n)}${"BEGIN END P; ".repeat(n)} BEGIN END`,
  ];
  test.each(nestings.map((make) => [make(2), make]))(
    "absurd nesting gets one error: %s",
    (_, make) => {
      expect(errors(module(make(300)))).toEqual([]);
      expect(parse(module(make(20_000))).diagnostics.map(({ code }) => code)).toEqual(["limit"]);
    },
  );

  test("comments nest without limit", () => {
    expect(errors(module(`${"(*".repeat(100_000)}${"*)".repeat(100_000)}`))).toEqual([]);
  });

  test("a file of errors is given up", () => {
    const { diagnostics } = parse(module("a b;\nP(c);\n".repeat(10_000)));
    expect([diagnostics.length, diagnostics.at(-1).code]).toEqual([101, "limit"]);
  });
});
