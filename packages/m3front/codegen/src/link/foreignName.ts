import type { ProcId } from "@m3ts/syntax";

/** What an EXTERNAL procedure is bound to. */
export interface ForeignName {
  /** The module, as an `import` would name it; empty for the global object. */
  readonly module: string;
  /** An export, perhaps followed by members of it. */
  readonly path: string;
  /** Whether it may return a promise. */
  readonly waits: boolean;
}

/** Reads `<*EXTERNAL "async module#path"*>`. A pragma that is not of that form binds nothing. */
export function foreignName({ name, smExternal, smUnit }: ProcId): ForeignName | undefined {
  const text =
    smExternal?.name ??
    (smExternal && smUnit?.tree.root.id.kind === "InterfaceId"
      ? smUnit.tree.root.id.smExternal?.name
      : "");
  const [, waits, module, pattern] = /^(async )?(.*)#([\w$.*]*)$/.exec(text ?? "") ?? [];
  if (module === undefined || pattern === undefined) return undefined;
  const lowerCamel = name.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (capitals) =>
    capitals.toLowerCase(),
  );
  const path = (pattern || name).replace(/(?<=^|\.)\*/, lowerCamel).replace("*", name);
  return /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*$/.test(path)
    ? { module, path, waits: waits !== undefined }
    : undefined;
}
