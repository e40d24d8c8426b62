export type { Finding } from "./diagnose.ts";
export { standardLibrary } from "./standardLibrary.ts";
export { Workspace, type WorkspaceOptions } from "./Workspace.ts";
