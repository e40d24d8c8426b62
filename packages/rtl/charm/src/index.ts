export * as CharmRtl from "./CharmRtl/index.ts";
