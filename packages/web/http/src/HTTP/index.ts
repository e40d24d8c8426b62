export {
  authorizationAccount,
  authorizedRequest,
  base64Decode,
  base64Encode,
  basicAuthField,
} from "./basic.ts";
export {
  type BodyOptions,
  CopyError,
  type Dest,
  RdSrc,
  readBody,
  type Src,
  WrDest,
  writeBody,
} from "./body.ts";
export {
  decodeTextForHTML,
  encodeTextForHTML,
  escapeURLEntry,
  unescapeURLEntry,
} from "./escape.ts";
export { BadFormQuery, FormQuery } from "./FormQuery.ts";
export type { HeaderLimits } from "./head.ts";
export { Field, type Fields, Header } from "./Header.ts";
export { decodeBody, type MediaType, parseMediaType } from "./mediaType.ts";
export { Message } from "./Message.ts";
export {
  fieldName,
  type FieldType,
  isCtl,
  isToken,
  isTSpecial,
  type Method,
  methodText,
} from "./names.ts";
export { replyUnauthorized, writeRedirectReply, writeSimpleReplyHeader } from "./pages.ts";
export { Reply, type ReplyInit, type ReplyWriteOptions } from "./Reply.ts";
export {
  Request,
  type RequestInit,
  type RequestParseOptions,
  type RequestWriteOptions,
} from "./Request.ts";
export { statusCode, statusReason, type StatusType } from "./status.ts";
export {
  type AuthType,
  defaultStyle,
  Program,
  type ProgramInfo,
  type ProgramType,
  type Style,
} from "./Style.ts";
export { readTime, writeTime } from "./time.ts";
export { URL, type URLFormat, type URLParts } from "./URL.ts";
export { getUserAgent, noVersion, type UserAgent } from "./userAgent.ts";
export { currentVersion, type Version, version0_9, version1_0, version1_1 } from "./Version.ts";
