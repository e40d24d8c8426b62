import { Checker } from "@m3ts/sem";
import { Stdlib } from "@m3ts/stdlib";
import { formatDiagnostic, parse, SourceFile } from "@m3ts/syntax";
const checker = new Checker(Stdlib.all().map(({ path, text }) => parse(new SourceFile(path, text))));
export async function compile(text) {
  const errors = checker.check(parse(new SourceFile("Main.m3", text))).diagnostics.filter((d) => d.severity === "error");
  if (errors.length) console.log(errors.slice(0,4).map(formatDiagnostic).join("\n"));
  throw new Error("x");
}
