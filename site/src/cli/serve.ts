import { App, folderHandler, HTTPApp } from "@m3ts/http/node";

/** The port that is tried first, unless one is asked for. It is the same each time, so drafts are found again. */
export const usualPort = 3333;

/** A running server. */
export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

/**
 * Serves `folder` on the loopback address: at `port`, or else at the usual one if that is free,
 * or else at any.
 *
 * @throws App.Error if the `port` that was asked for cannot be had.
 */
export async function serve(folder: string, port?: number): Promise<Server> {
  const app = new HTTPApp();
  app.registerRequestHandler(folderHandler(folder));
  try {
    return await app.serve({ port: port ?? usualPort });
  } catch (error) {
    if (port !== undefined || !(error instanceof App.Error)) throw error;
    return app.serve({ port: 0 });
  }
}
