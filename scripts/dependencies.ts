// Writes docs/dependencies.md.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dependencyPage } from "./dependencies/page.ts";
import { packages, root } from "./lib/workspace.ts";

writeFileSync(join(root, "docs/dependencies.md"), dependencyPage(packages()));
