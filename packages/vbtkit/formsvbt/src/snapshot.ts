// A snapshot is a list of `(name value)`, after one entry that gives the format's version.
import { Atom, Sx } from "@m3ts/sx";
import type { Component, Values } from "./Component.ts";
import { blaming, FormError, Mismatch } from "./errors.ts";
import * as Expr from "./language/Expr.ts";

const format = "FormsVBT snapshot";
const version = 1;

interface Codec<Value> {
  readonly write: (value: Value) => Sx.T;
  readonly read: (expr: Expr.Expr) => Value;
}

const codecs: { readonly [Kind in keyof Values]: Codec<Values[Kind]> } = {
  text: { write: (text) => text, read: Expr.textOf },
  texts: { write: (texts) => texts, read: (expr) => Expr.listOf(expr).map(Expr.textOf) },
  integer: { write: Sx.fromInt, read: Expr.integerOf },
  boolean: { write: Sx.fromBool, read: Expr.booleanOf },
  choice: {
    write: (name) => (name === undefined ? [] : Atom.fromText(name)),
    read: (expr) =>
      expr.kind === "list" && expr.value.length === 0 ? undefined : Expr.symbolOf(expr),
  },
};

/** A component's value, as a snapshot sees it. */
interface Slot {
  readonly save: () => Sx.T;
  /** Checks `expr`, and returns a step that puts it and one that puts back the present value. */
  readonly plan: (expr: Expr.Expr) => { readonly apply: () => void; readonly undo: () => void };
}

function slotOf(component: Component): Slot | undefined {
  const [kind] = Object.keys(component.widget.values ?? {}) as (keyof Values)[];
  return kind && slotFor(component, kind);
}

function slotFor<Kind extends keyof Values>(component: Component, kind: Kind): Slot | undefined {
  const { get, put } = component.widget.values?.[kind] ?? {};
  if (!get || !put) return undefined;
  return {
    save: () => codecs[kind].write(get()),
    plan(expr) {
      const [value, old] = [codecs[kind].read(expr), get()];
      return {
        apply: () => blaming(expr.at, () => put(value)),
        undo: () => put(old),
      };
    },
  };
}

export function takeSnapshot(names: ReadonlyMap<string, Component>): string {
  const entries: Sx.List[] = [[format, Sx.fromInt(version)]];
  for (const [name, component] of names) {
    const slot = slotOf(component);
    if (slot) entries.push([Atom.fromText(name), slot.save()]);
  }
  return `(${entries.map((entry) => Sx.toText(entry)).join("\n ")})\n`;
}

export function restoreSnapshot(
  names: ReadonlyMap<string, Component>,
  snapshot: string | Uint8Array,
): void {
  const [list, extra] = Expr.read(snapshot, undefined);
  if (list === undefined || extra) throw new FormError("a snapshot is one list", extra?.at);
  const missing: string[] = [];
  const steps: ReturnType<Slot["plan"]>[] = [];
  for (const entry of Expr.listOf(list)) {
    const [key, expr, more] = Expr.listOf(entry);
    if (key === undefined || expr === undefined || more)
      throw Expr.unexpected(entry, "(name value)");
    if (key.kind === "text" && key.value === format) {
      if (Expr.integerOf(expr) <= version) continue;
      throw new FormError(
        `the snapshot has version ${Expr.show(expr)}, and only ${version} can be read`,
        expr.at,
      );
    }
    const component = names.get(Expr.symbolOf(key));
    const slot = component && slotOf(component);
    if (component && !slot) throw new FormError(`${component.title} has no value`, key.at);
    if (slot) steps.push(slot.plan(expr));
    else missing.push(Expr.symbolOf(key));
  }
  let done = 0;
  try {
    for (; done < steps.length; done++) steps[done]!.apply();
  } catch (error) {
    // A value of the right type can still be refused, such as a page that the form no longer has.
    for (const { undo } of steps.slice(0, done).reverse()) undo();
    throw error;
  }
  if (missing.length > 0) throw new Mismatch(missing);
}
