// Writes the site as static files. Usage: node dist/build/main.js [FOLDER]
import { fileURLToPath } from "node:url";
import { buildSite } from "./site.ts";

await buildSite(process.argv[2] ?? fileURLToPath(new URL("../../out", import.meta.url)));
