import { MemoryFileSystem } from "@m3ts/quake";
import { describe, expect, test } from "vitest";
import { Workspace, type WorkspaceOptions } from "../src/index.ts";

function open(
  paths: string,
  files: Record<string, string | Uint8Array>,
  options: Partial<WorkspaceOptions> = {},
) {
  const fs = new MemoryFileSystem(files);
  const workspace = new Workspace(paths.split(" "), { fs, ...options });
  const all = () => [...workspace.diagnoseAll()].flatMap((step) => step.diagnostics);
  return {
    workspace,
    messages: () => all().map(({ message }) => message),
    faults: () =>
      all().map(
        ({ severity, source, start }) =>
          `${severity} ${source.name}:${source.position(start).line}`,
      ),
    edit: (path: string, text?: string) => {
      if (text === undefined) fs.delete(path);
      else fs.write(path, text);
      workspace.update([path]);
    },
  };
}

const intf = (name: string, body = "") => `INTERFACE ${name}; ${body} END ${name}.`;
const main = (imports: string, body: string) =>
  `MODULE Main; IMPORT ${imports};\nBEGIN ${body} END Main.`;

describe("checking", () => {
  test("generated instances and bundles agree with the standard library", () => {
    const { faults } = open("p", {
      "p/m3makefile": `import("libm3") List("N", "Integer") List_sort("N", "Integer") Sequence("N", "Integer") Array_sort("N", "Integer")
        Table("NT", "Integer", "Text") Sorted_table("NT", "Integer", "Text") Pqueue("N", "Integer")
        bundle("None") resource("r") bundle("Some") implementation("Main") program("p")`,
      "p/r": Uint8Array.of(0, 34, 39, 92, 200),
      "p/Main.m3": main(
        "Bundle, Some, NSeq",
        'EVAL Bundle.Get(Some.Get(), "r"); NEW(NSeq.T).init().addhi(1)',
      ),
    });
    expect(faults()).toEqual([]);
  });

  test("each package has its own meaning for a name", () => {
    const { faults } = open("/", {
      "a/m3makefile": 'interface("U") Interface("A") library("a")',
      "a/U.i3": intf("U", "CONST X = 1;"),
      "a/A.i3": intf("A", "IMPORT U; CONST X = U.X + 1;"),
      "b/m3makefile": 'import("a") interface("U") interface("B") library("b")',
      "b/U.i3": intf("U", 'CONST X = "one";'),
      "b/B.i3": intf("B", 'IMPORT A, U; CONST X = U.X & "!"; Y = A.X + 1;'),
    });
    expect(faults()).toEqual([]);
  });

  test("the target decides both the units and the sizes", () => {
    const files = {
      "p/m3makefile": 'interface(WORD_SIZE & "/W") interface("A")',
      "p/32BITS/W.i3": intf("W", "CONST N = 32;"),
      "p/64BITS/W.i3": intf("W", "CONST N = 63;"),
      "p/A.i3": intf("A", "IMPORT W; TYPE T = BITS W.N FOR INTEGER;"),
    };
    expect([
      open("p", files, { target: "I386_LINUX" }).faults(),
      open("p", files).faults(),
    ]).toEqual([[], ["error /p/A.i3:1"]]);
  });

  test("an imported interface's errors are reported once, and its warnings not at all", () => {
    const files = {
      "Main.m3": main("A", "EVAL A.X"),
      "Other.m3": "MODULE Other EXPORTS Main; IMPORT A; BEGIN EVAL A.X END Other.",
      "A.i3": intf("A", "\nCONST X = 1; Y = Z;"),
    };
    expect(open("Main.m3 Other.m3", files).faults()).toEqual(["error /A.i3:2"]);
    const unused = { ...files, "A.i3": intf("A", "IMPORT IO; CONST X = 1;") };
    expect([open("A.i3", unused).faults(), open("Main.m3", unused).faults()]).toEqual([
      ["warning /A.i3:1"],
      [],
    ]);
  });

  test("a fault in a generic is reported once for all its instances", () => {
    const { faults } = open("/", {
      "G.ig": "GENERIC INTERFACE G();\nCONST X = Y; END G.",
      "A.i3": "INTERFACE A = G() END A.",
      "B.i3": "INTERFACE B = G() END B.",
    });
    expect(faults()).toEqual(["error /G.ig:2"]);
  });

  test("a package whose import is missing gets that one error, and its syntax errors", () => {
    const { faults } = open("p", {
      "p/m3makefile": '\nimport("absent") implementation("Main") interface("A")',
      "p/Main.m3": main("Absent", "Absent.Go()"),
      "p/A.i3": intf("A", "CONST"),
    });
    expect(faults()[0]).toBe("error /p/m3makefile:2");
    expect(faults().join()).not.toContain("Main");
  });

  test("rules between units hold in a program, but not between the programs of one folder", () => {
    const program = (name: string) =>
      `MODULE ${name} EXPORTS Main;\nVAR r: BRANDED "b" REF CHAR; BEGIN r := NIL END ${name}.`;
    expect(open("/", { "A.m3": program("A"), "B.m3": program("B") }).faults()).toEqual([]);
    expect(
      open("/", {
        "A.m3": program("A"),
        "B.i3": intf("B", 'TYPE T = BRANDED "b" REF CHAR;'),
      }).faults(),
    ).toHaveLength(1);
  });

  test("a library may repeat a brand, with a warning", () => {
    const branded = (name: string) => intf(name, 'TYPE T = BRANDED "b" REF CHAR;');
    expect(open("/", { "A.i3": branded("A"), "B.i3": branded("B") }).faults()).toEqual([
      "warning /B.i3:1",
    ]);
  });

  test("a program must implement its own interfaces", () => {
    expect(
      open("/", {
        "Main.m3": main("A, IO", 'A.P(); IO.Put("")'),
        "A.i3": intf("A", "PROCEDURE P();"),
      }).messages(),
    ).toEqual(["no module gives A.P a body"]);
  });

  test.each([
    ['implementation("Main")', "IO", 'add import("libm3") to the m3makefile'],
    ['implementation("Main")', "Lib", 'add import("lib") to the m3makefile'],
    [
      'implementation("Main")',
      "Beside",
      "Beside.i3 is in this folder, but the m3makefile does not list it",
    ],
    [
      'derived_interface("Stub", HIDDEN) implementation("Main")',
      "Stub",
      "the package p has a command generate it, and commands are not run",
    ],
  ])("with %s, says why %s is not found", (makefile, name, reason) => {
    const { messages } = open(
      "p",
      {
        "p/m3makefile": makefile,
        "p/Main.m3": `MODULE Main EXPORTS ${name}; BEGIN END Main.`,
        "p/Beside.i3": intf("Beside"),
        "lib/m3makefile": 'Interface("Lib") library("lib")',
        "lib/Lib.i3": intf("Lib"),
      },
      { libs: ["lib"] },
    );
    expect(messages().at(-1)).toBe(`cannot find the interface ${name}: ${reason}`);
  });

  test("a fault in generated units is shown once, at the call that makes them", () => {
    expect(open("p", { "p/m3makefile": 'import("libm3")\nList("A", "Absent")' }).faults()).toEqual([
      "error /p/m3makefile:2",
    ]);
  });

  test("a file must hold the kind of unit that its extension says", () => {
    expect(
      open("/", {
        "A.i3": "MODULE A; BEGIN END A.",
        "B.m3": "GENERIC MODULE B (); BEGIN END B.",
      }).messages(),
    ).toEqual([
      "a file that ends in .i3 must hold an interface, not a module",
      "a file that ends in .m3 must hold a module, not a generic module",
    ]);
  });

  test("a file that cannot be read is an error", () => {
    const fs = Object.assign(new MemoryFileSystem({ "A.i3": "" }), { read: () => undefined });
    expect(open("/", {}, { fs }).messages()).toEqual([
      expect.stringContaining("cannot read this file"),
    ]);
  });

  test("warns of an interface in a file of another name", () => {
    expect(open("/", { "A.i3": intf("B") }).messages()).toEqual([
      "B cannot be imported, since its file is named for A",
    ]);
  });
});

describe("linking", () => {
  test("takes the modules that export what is imported, and no others", () => {
    const { workspace } = open("Main.m3", {
      "Main.m3": main("A", "A.P()"),
      "Rival.m3": "MODULE Rival EXPORTS Main, A; BEGIN END Rival.",
      "A.i3": intf("A", "PROCEDURE P();"),
      "Impl.m3":
        "(* EXPORTS Unused; *) UNSAFE MODULE Impl EXPORTS (* ; *) B, A; PROCEDURE P() = BEGIN END P; BEGIN END Impl.",
      "B.i3": intf("B"),
      "B.m3": "MODULE B; BEGIN END B.",
      "Unused.i3": intf("Unused"),
      "Unused.m3": "MODULE Unused; BEGIN END Unused.",
    });
    const linked = workspace.link(workspace.mainModules()).map(({ source }) => source.name);
    expect(linked.sort()).toEqual([
      "/<stdlib>/Main.i3",
      "/A.i3",
      "/B.i3",
      "/B.m3",
      "/Impl.m3",
      "/Main.m3",
    ]);
  });
});

describe("updating", () => {
  const files = {
    "Main.m3": main("A", "EVAL A.X + 1"),
    "A.i3": intf("A", "CONST X = 1;"),
    "B.i3": intf("B"),
  };

  test("checks again only what an edit affects", () => {
    const { workspace, edit, faults } = open("/", files);
    const checked = () => workspace.project.units.map((unit) => workspace.check(unit));
    const [before, project] = [checked(), workspace.project];
    edit("A.i3", intf("A", "CONST X = 1.0;"));
    expect(
      checked()
        .filter((unit) => !before.includes(unit))
        .map(({ name }) => name),
    ).toEqual(["A", "Main"]);
    expect([faults(), workspace.project === project]).toEqual([["error /Main.m3:2"], true]);
  });

  test("sees files come and go, and keeps the work on the others", () => {
    const { workspace, edit, faults } = open("/", files);
    const b = workspace.check(workspace.unitAt("B.i3")!);
    edit("A.i3");
    expect(faults()).toEqual(["error /Main.m3:1"]);
    edit("A.i3", files["A.i3"]);
    expect(faults()).toEqual([]);
    expect(workspace.check(workspace.unitAt("B.i3")!)).toBe(b);
  });

  test("reads an edited m3makefile, and generates its units afresh", () => {
    const makefile = (element: string) =>
      `import("libm3") List("My", "${element}") implementation("Main")`;
    const { edit, faults } = open("p", {
      "p/m3makefile": makefile("Text"),
      "p/Main.m3": main("MyList", "EVAL MyList.List1(1)"),
    });
    expect(faults()).toEqual(["error /p/Main.m3:2"]);
    edit("p/m3makefile", makefile("Integer"));
    expect(faults()).toEqual([]);
  });
});
