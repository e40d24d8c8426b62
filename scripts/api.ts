// Writes each package's API report, `api.md`, from its built declarations.
// Usage: pnpm api [--check] [FOLDER...]
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { type ExportTarget, type Package, packages } from "./lib/workspace.ts";

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
const scratch = mkdtempSync(join(tmpdir(), "m3ts-api-"));

/** The distinct built modules that an entry of `exports` can resolve to. */
function builtModules(target: ExportTarget): string[] {
  if (typeof target === "string") return /^\.\/dist\/.*\.js$/.test(target) ? [target] : [];
  return [...new Set(Object.values(target).flatMap(builtModules))];
}

/** The declarations that `module` exports, as a fenced block. */
function surface(pkg: Package, module: string): string {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(pkg.path, "package.json"),
    configObject: {
      projectFolder: pkg.path,
      mainEntryPointFilePath: join(pkg.path, module.replace(/\.js$/, ".d.ts")),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", skipLibCheck: true },
          files: [join(pkg.path, module.replace(/\.js$/, ".d.ts"))],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: join(scratch, "draft"),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => void (message.handled = true),
  });
  const report = readFileSync(join(scratch, "report.api.md"), "utf8");
  return report
    .slice(report.indexOf("```ts"))
    .replace(/^ *\/\/ (@public|\(No @packageDocumentation.*)\n/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trimEnd();
}

function apiReport(pkg: Package): string {
  const sections = Object.entries(pkg.manifest.exports ?? {}).flatMap(([entry, target]) =>
    builtModules(target).map((module) => `## \`${entry}\` (${module})\n\n${surface(pkg, module)}`),
  );
  const head = `# The API of ${pkg.manifest.name}\n\nWritten by \`pnpm api\`.`;
  return `${[head, ...sections].join("\n\n")}\n`;
}

for (const pkg of packages()) {
  if (positionals.length > 0 && !positionals.some((part) => pkg.folder.includes(part))) continue;
  const path = join(pkg.path, "api.md");
  const report = apiReport(pkg);
  if (existsSync(path) && readFileSync(path, "utf8") === report) continue;
  if (values.check === true) {
    console.error(`${pkg.folder}/api.md is out of date: run "pnpm api" and review the change.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, report);
    console.log(`Wrote ${pkg.folder}/api.md`);
  }
}
rmSync(scratch, { recursive: true });
