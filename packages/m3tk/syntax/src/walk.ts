import type { Node } from "./ast/Node.ts";

/** What `walk` calls at each node. */
export interface Visitor {
  /** Called before the node's children. Returning `false` skips them, and `leave`. */
  enter?(node: Node, parent: Node | undefined): boolean | void;
  /** Called after the node's children. */
  leave?(node: Node, parent: Node | undefined): void;
}

/** Visits `root` and everything below it in source order. No tree is too deep for it. */
export function walk(root: Node, visitor: Visitor | NonNullable<Visitor["enter"]>): void {
  const hooks = typeof visitor === "function" ? { enter: visitor } : visitor;
  if (hooks.enter?.(root, undefined) === false) return;
  const stack = [{ node: root, below: children(root), next: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const node = top.below[top.next++];
    if (node === undefined) {
      stack.pop();
      hooks.leave?.(top.node, stack.at(-1)?.node);
    } else if (hooks.enter?.(node, top.node) !== false) {
      stack.push({ node, below: children(node), next: 0 });
    }
  }
}

/**
 * The nodes around `offset`, from `root` down to the innermost. A node counts if the offset is at
 * its very end, as a cursor is after typing, unless a sibling starts there.
 */
export function pathAt(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = root; node !== undefined;) {
    path.push(node);
    node = children(node).findLast(({ start, end }) => start <= offset && offset <= end);
  }
  return path;
}

/** The nodes directly below `node`, in source order. Comments and pragmas are not among them. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  for (const part of parts(node)) {
    if (part === undefined || part === "ANY") continue;
    if ("kind" in part) found.push(part);
    else for (const child of part) found.push(child);
  }
  return found;
}

function parts(node: Node): (Node | readonly Node[] | "ANY" | undefined)[] {
  // prettier-ignore
  switch (node.kind) {
    case "CompilationUnit": return [node.root];
    case "Interface": return [node.id, node.imports, node.block];
    case "Module": return [node.id, node.exports, node.imports, node.block];
    case "InterfaceGenDef":
    case "ModuleGenDef": return [node.id, node.formals, node.imports, node.block];
    case "InterfaceGenIns": return [node.id, node.generic, node.actuals];
    case "ModuleGenIns": return [node.id, node.exports, node.generic, node.actuals];
    case "SimpleImport": return [node.items];
    case "ImportItem": return [node.intf, node.alias];
    case "FromImport": return [node.intf, node.ids];
    case "QualUsedId": return [node.intf, node.id];

    case "ConstDecl": return [node.id, node.type, node.exp];
    case "ConcreteDecl":
    case "SubtypeDecl":
    case "ExcDecl": return [node.id, node.type];
    case "VarDecl":
    case "Fields":
    case "FormalParam": return [node.ids, node.type, node.default];
    case "ProcDecl": return [node.id, node.type, node.body];
    case "ConcreteReveal":
    case "SubtypeReveal": return [node.name, node.type];
    case "FatalDecl":
    case "Raisees": return [node.exceptions];

    case "NamedType": return [node.name];
    case "ArrayType": return [node.indexes, node.element];
    case "EnumerationType": return [node.ids];
    case "SetType": return [node.element];
    case "SubrangeType":
    case "Range": return [node.low, node.high];
    case "PackedType": return [node.bits, node.base];
    case "RecordType": return [node.fields];
    case "RefType": return [node.brand, node.referent];
    case "ObjectType": return [node.ancestor, node.brand, node.fields, node.methods, node.overrides];
    case "ProcedureType": return [node.formals, node.result, node.raises];
    case "Method": return [node.id, node.type, node.default];
    case "Override": return [node.id, node.default];

    case "Binary": return [node.left, node.right];
    case "Select": return [node.exp, node.id];
    case "Index": return [node.array, node.index];
    case "Call": return [node.callee, node.actuals];
    case "Actual": return [node.keyword, node.exp];
    case "Constructor": return [node.type, node.elements];
    case "TypeActual": return [node.type];
    case "Brand":
    case "Unary":
    case "Deref":
    case "EvalSt":
    case "ReturnSt":
    case "BadStm": return [node.exp];

    case "Block": return [node.decls, node.body];
    case "AssignSt": return [node.target, node.value];
    case "CallSt": return [node.call];
    case "CaseSt":
    case "TypecaseSt": return [node.exp, node.cases, node.else];
    case "Case": return [node.labels, node.body];
    case "Tcase": return [node.types, node.id, node.body];
    case "ForSt": return [node.id, node.from, node.to, node.by, node.body];
    case "IfSt": return [node.exp, node.body, node.elsifs, node.else];
    case "Elsif":
    case "LockSt":
    case "WhileSt": return [node.exp, node.body];
    case "ElseStm":
    case "LoopSt":
    case "TryFinally": return [node.body];
    case "RaiseSt": return [node.exception, node.exp];
    case "RepeatSt": return [node.body, node.exp];
    case "TrySt": return [node.body, node.tail];
    case "TryExcept": return [node.handlers, node.else];
    case "Handler": return [node.exceptions, node.id, node.body];
    case "WithSt": return [node.bindings, node.body];
    case "Binding": return [node.id, node.exp];
    case "AssertSt": return [node.exp, node.message];
    case "DebugSt": return [node.exp, node.texts];
    default: return [];
  }
}
