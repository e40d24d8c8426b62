/** The code of each status. */
export const statusCode = {
  Continue: 100,
  Switching_Protocols: 101,
  Early_Hints: 103,
  OK: 200,
  Created: 201,
  Accepted: 202,
  Non_Authoritative_Information: 203,
  No_Content: 204,
  Reset_Content: 205,
  Partial_Content: 206,
  Multiple_Choices: 300,
  Moved_Permanently: 301,
  Moved_Temporarily: 302,
  See_Other: 303,
  Not_Modified: 304,
  Use_Proxy: 305,
  Temporary_Redirect: 307,
  Permanent_Redirect: 308,
  Bad_Request: 400,
  Unauthorized: 401,
  Payment_Required: 402,
  Forbidden: 403,
  Not_Found: 404,
  Method_Not_Allowed: 405,
  Not_Acceptable: 406,
  Proxy_Authentication_Required: 407,
  Request_Time_out: 408,
  Conflict: 409,
  Gone: 410,
  Length_Required: 411,
  Precondition_Failed: 412,
  Request_Entity_Too_Large: 413,
  Request_URI_Too_Large: 414,
  Unsupported_Media_Type: 415,
  Range_Not_Satisfiable: 416,
  Expectation_Failed: 417,
  Misdirected_Request: 421,
  Unprocessable_Content: 422,
  Upgrade_Required: 426,
  Precondition_Required: 428,
  Too_Many_Requests: 429,
  Request_Header_Fields_Too_Large: 431,
  Internal_Server_Error: 500,
  Not_Implemented: 501,
  Bad_Gateway: 502,
  Service_Unavailable: 503,
  Gateway_Time_out: 504,
  HTTP_Version_not_supported: 505,
  Loop_Detected: 508,
} as const;

/** A key of `statusCode`. */
export type StatusType = keyof typeof statusCode;

/** The reasons that are not just the name of their status with spaces. */
const HYPHENATED: Partial<Record<StatusType, string>> = {
  Non_Authoritative_Information: "Non-Authoritative Information",
  Request_Time_out: "Request Time-out",
  Request_URI_Too_Large: "Request-URI Too Large",
  Gateway_Time_out: "Gateway Time-out",
};

const TYPES = Object.keys(statusCode) as StatusType[];

/** The reason phrase of each status. */
export const statusReason: Readonly<Record<StatusType, string>> = Object.fromEntries(
  TYPES.map((type) => [type, HYPHENATED[type] ?? type.replaceAll("_", " ")]),
) as Record<StatusType, string>;

const REASONS = new Map<number, string>(
  TYPES.map((type) => [statusCode[type], statusReason[type]]),
);

/** The reason phrase for `code`, or "" if it is not in `statusCode`. */
export function reasonFor(code: number): string {
  return REASONS.get(code) ?? "";
}
