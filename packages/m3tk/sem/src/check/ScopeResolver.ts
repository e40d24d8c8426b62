import type * as AS from "@m3ts/syntax";
import type { ReferentLayout } from "../M3CBackEnd/index.ts";
import type { Revelations } from "../Revelations.ts";
import type { Scope } from "../Scope.ts";
import type { ObjectSpec, Resolver, TypeSpec } from "../TypeSpec.ts";
import type { Context } from "./Context.ts";
import { typeOfId } from "./declarations.ts";
import { checkOperand } from "./expressions.ts";
import { resolveException } from "./names.ts";
import { resolveType } from "./types.ts";

/** Resolves the late parts of the types that are written in one scope. */
export class ScopeResolver implements Resolver {
  readonly context: Context;
  readonly #scope: Scope;

  constructor(context: Context, scope: Scope) {
    this.context = context;
    this.#scope = scope;
  }

  get revelations(): Revelations {
    return this.context.revelations;
  }

  type(node: AS.M3Type): TypeSpec {
    if (node.smTypeSpec !== undefined) return node.smTypeSpec;
    const c = this.context;
    if (c.resolving.includes(node))
      return (node.smTypeSpec = c.error(
        "recursion",
        node,
        "this type is defined in terms of itself",
      ));
    return this.#within(node, () => resolveType(c, node));
  }

  typeOfId(id: AS.DefId): TypeSpec {
    return id.smTypeSpec ?? this.#within(id, () => typeOfId(this.context, id));
  }

  evaluate(exp: AS.Exp | undefined): void {
    if (
      exp === undefined ||
      exp.smExpTypeSpec !== undefined ||
      this.context.resolving.includes(exp)
    )
      return;
    this.#within(exp, () => checkOperand(this.context, exp));
  }

  exception(name: AS.QualUsedId): AS.ExcId | undefined {
    const def = name.id.smDef;
    if (def !== undefined) return def.kind === "ExcId" ? def : undefined;
    return this.#within(name, () => resolveException(this.context, name));
  }

  referentLayout(type: ObjectSpec): ReferentLayout | undefined {
    return this.context.backEnd.referentLayout(type);
  }

  #within<Result>(node: AS.Node, resolve: () => Result): Result {
    const { scopes, resolving } = this.context;
    const { current } = scopes;
    scopes.current = this.#scope;
    resolving.push(node);
    const result = resolve();
    resolving.pop();
    scopes.current = current;
    return result;
  }
}
