/// <reference types="node" />
import { readFileSync } from "node:fs";
import { embed } from "../scripts/lib/embed.ts";

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");
const { version } = JSON.parse(read("package.json")) as { version: string };

embed(new URL("src/generated/version.ts", import.meta.url), { version });
