export * as Fmt from "./Fmt.ts";
export * as FmtBuf from "./FmtBuf.ts";
export * as Lex from "./Lex.ts";
export * as Scan from "./Scan.ts";
