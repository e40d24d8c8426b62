/// <reference types="node" />
/** Embeds the files under m3/, and writes out the usual instances of their generics. */
import { readdirSync, readFileSync } from "node:fs";
import { embed } from "../../../scripts/lib/embed.ts";

const root = new URL("m3/", import.meta.url);
const sources: Record<string, string> = {};

for (const folder of readdirSync(root).sort()) {
  for (const name of readdirSync(new URL(folder, root)).sort()) {
    sources[`${folder}/${name}`] = readFileSync(new URL(`${folder}/${name}`, root), "utf8");
  }
}

/** Adds the interface `name`, and its module unless `body` is left out. */
function instance(name: string, summary: string, generic: string, body?: string): void {
  sources[`instances/${name}.i3`] =
    `(* ${summary} *)\n\nINTERFACE ${name} = ${generic} END ${name}.\n`;
  if (body) sources[`instances/${name}.m3`] = `MODULE ${name} = ${body} END ${name}.\n`;
}

function sequence(prefix: string, elem: string, plural: string): void {
  const seq = `${prefix}Seq`;
  const body = `Sequence(${elem}, ${seq}, ${seq}Rep)`;
  instance(seq, `Sequences of ${plural}.`, `Sequence(${elem})`, body);
  instance(`${seq}Rep`, `How "${seq}" is stored.`, `SequenceRep(${elem}, ${seq})`);
}

const elements = [
  ["Atom", "Atom", "atoms"],
  ["Int", "Integer", "integers"],
  ["Ref", "Refany", "references"],
  ["Text", "Text", "texts"],
] as const;

sequence("Char", "Char", "characters");

for (const [prefix, elem, plural] of elements) {
  const list = `${prefix}List`;
  const queue = `${prefix}PQ`;
  sequence(prefix, elem, plural);
  instance(list, `Lists of ${plural}.`, `List(${elem})`, `List(${elem})`);
  instance(
    `${list}Sort`,
    `Sorting lists of ${plural}.`,
    `ListSort(${elem}, ${list})`,
    `ListSort(${elem})`,
  );
  instance(
    queue,
    `Queues whose priorities are ${plural}.`,
    `PQueue(${elem})`,
    `PQueue(${elem}, ${queue}, ${queue}Rep)`,
  );
  instance(`${queue}Rep`, `How "${queue}" is stored.`, `PQueueRep(${queue})`);
  if (prefix === "Int" || prefix === "Text") {
    const sort = `ArraySort(${elem})`;
    instance(`${prefix}ArraySort`, `Sorting arrays of ${plural}.`, sort, sort);
  }
  for (const [suffix, value, values] of elements) {
    const table = `${prefix}${suffix}Tbl`;
    const generic = `Table(${elem}, ${value})`;
    const mapping = `from ${plural} to ${values}.`;
    instance(table, `Tables ${mapping}`, generic, generic);
    instance(
      `Sorted${table}`,
      `Sorted tables ${mapping}`,
      `SortedTable(${elem}, ${table})`,
      `SortedTable(${elem}, ${value}, ${table})`,
    );
  }
}

embed(new URL("src/generated/sources.ts", import.meta.url), { sources });
