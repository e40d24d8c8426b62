import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";

/** A private npm registry on loopback. It has no uplink, so nothing can pass through it. */
export interface Registry {
  readonly url: string;
  /** The variables that make npm, pnpm and changesets publish here. */
  readonly env: Readonly<Record<string, string>>;
  close(): void;
}

/** Starts a registry that keeps its packages in `folder`. */
export async function startRegistry(folder: string): Promise<Registry> {
  const server = (await runServer({
    self_path: folder,
    storage: join(folder, "storage"),
    packages: { "@m3ts/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", format: "pretty", level: "fatal" },
  })) as Server;
  await once(server.listen(0, "127.0.0.1"), "listening");

  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `http:${address}`;
  // This file stands in for the user's own, so no real token or scope setting is in reach.
  const userConfig = join(folder, "npmrc");
  await writeFile(userConfig, `@m3ts:registry=${url}\n${address}:_authToken=rehearsal\n`);
  return {
    url,
    env: {
      npm_config_registry: url,
      pnpm_config_registry: url,
      npm_config_userconfig: userConfig,
      pnpm_config_userconfig: userConfig,
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
