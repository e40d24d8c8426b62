export * as App from "./App/index.ts";
export * as HTTP from "./HTTP/index.ts";
