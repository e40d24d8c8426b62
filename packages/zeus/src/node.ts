export { FolderStore } from "./state/FolderStore.ts";
