// What each package exports, read from its built declarations, where internal members are already gone.
import { existsSync } from "node:fs";
import ts from "typescript";
import type { Package } from "../checkout.ts";
import { docComment, moduleComment, signatureHTML } from "./declaration.ts";

/** An export, or a member of one. */
export interface Item {
  readonly name: string;
  /** Unique within its package. */
  readonly id: string;
  /** Its declarations, several if it is overloaded or both a type and a value. A namespace has no signature. */
  readonly parts: readonly { readonly signature?: () => string; readonly doc: string }[];
  readonly members: readonly Item[];
  /** The `id` that has its members, if the package also exports it elsewhere. */
  readonly sameAs?: string;
}

/** One way to import a package. */
export interface Module {
  readonly specifier: string;
  readonly items: readonly Item[];
  /** The `id` of the namespace that has its items, if an earlier module exports it as one. */
  readonly sameAs?: string;
}

/** The modules of each of `packages`. Signatures link to each other, across packages too. */
export function readReference(packages: readonly Package[]): Map<Package, Module[]> {
  const roots = packages.flatMap(({ entries }) => entries.map((entry) => entry.declarations));
  const missing = roots.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Error(`${missing} is missing: run "pnpm build" first.`);
  // Only our own names are looked up, so the platform's types, most of a program, can be left out.
  const program = ts.createProgram(roots, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** Where each symbol is documented: by preference, in the package that declares it. */
  const homes = new Map<ts.Symbol, string>();
  const linkOf = (name: ts.Node): string | undefined => {
    const symbol = checker.getSymbolAtLocation(name);
    return symbol && homes.get(resolve(symbol));
  };
  const part = (node: ts.Node): Item["parts"][number] => ({
    signature: () => signatureHTML(node, linkOf),
    doc: docComment(node),
  });

  function readPackage(pkg: Package): Module[] {
    const ids = new Set<string>();
    const seen = new Map<ts.Symbol, string>();
    const claim = (wanted: string): string => {
      let id = wanted;
      for (let n = 2; ids.has(id); n++) id = `${wanted}-${n}`;
      ids.add(id);
      return id;
    };

    /** A namespace's `T` says what it is about, and its other types come before what uses them. */
    const rank = (symbol: ts.Symbol): number =>
      symbol.name === "T" ? 0 : resolve(symbol).flags & ts.SymbolFlags.Type ? 1 : 2;

    function exportsOf(module: ts.Symbol, prefix: string): Item[] {
      return checker
        .getExportsOfModule(module)
        .filter(({ flags }) => !(flags & ts.SymbolFlags.ClassMember))
        .sort((a, b) => rank(a) - rank(b))
        .map((exported) => itemOf(exported, prefix));
    }

    function itemOf(exported: ts.Symbol, prefix: string): Item {
      const symbol = resolve(exported);
      const { name } = exported;
      const id = claim(prefix + name);
      const sameAs = seen.get(symbol);
      if (sameAs !== undefined) return { name, id, parts: [], members: [], sameAs };
      seen.set(symbol, id);
      const nodes = symbol.declarations ?? [];
      const isOwn = nodes[0]?.getSourceFile().fileName.includes(`/${pkg.folder}/`);
      if (isOwn === true || !homes.has(symbol)) homes.set(symbol, `../${pkg.slug}/api.html#${id}`);

      const parts = nodes.map((node) => {
        if (ts.isModuleDeclaration(node)) return { doc: docComment(node) };
        if (!ts.isSourceFile(node)) return part(node);
        return { doc: docComment(exported.declarations![0]!.parent) || moduleComment(node) };
      });
      const nested = symbol.flags & ts.SymbolFlags.Module ? exportsOf(symbol, `${id}.`) : [];
      return { name, id, parts, members: [...membersOf(nodes, id), ...nested] };
    }

    function membersOf(nodes: readonly ts.Node[], owner: string): Item[] {
      const members = nodes.flatMap((node): readonly ts.NamedDeclaration[] =>
        ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.members : [],
      );
      const items = new Map<string, Item & { parts: Item["parts"][number][] }>();
      for (const member of members) {
        if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) continue;
        const name =
          member.name?.getText() ?? (ts.isConstructorDeclaration(member) ? "constructor" : "call");
        if (name === "#private") continue;
        if (!items.has(name))
          items.set(name, { name, id: claim(`${owner}.${name}`), parts: [], members: [] });
        items.get(name)!.parts.push(part(member));
      }
      return [...items.values()];
    }

    return pkg.entries.map(({ specifier, declarations }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(declarations)!);
      const sameAs = module && seen.get(module);
      if (sameAs !== undefined) return { specifier, items: [], sameAs };
      const items = module === undefined ? [] : exportsOf(module, "");
      return { specifier, items: items.sort((a, b) => a.name.localeCompare(b.name, "en")) };
    });
  }

  return new Map(packages.map((pkg) => [pkg, readPackage(pkg)]));
}
