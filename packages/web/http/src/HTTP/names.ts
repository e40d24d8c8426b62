/** The spelling of each field that the interface names. Any other token is a valid name too. */
export const fieldName = {
  Accept: "Accept",
  Accept_Charset: "Accept-Charset",
  Accept_Encoding: "Accept-Encoding",
  Accept_Language: "Accept-Language",
  Accept_Ranges: "Accept-Ranges",
  Age: "Age",
  Allow: "Allow",
  Authorization: "Authorization",
  Cache_Control: "Cache-Control",
  Connection: "Connection",
  Content_Base: "Content-Base",
  Content_Encoding: "Content-Encoding",
  Content_Language: "Content-Language",
  Content_Length: "Content-Length",
  Content_Location: "Content-Location",
  Content_MD5: "Content-MD5",
  Content_Range: "Content-Range",
  Content_Type: "Content-Type",
  Date: "Date",
  ETag: "ETag",
  Expires: "Expires",
  From: "From",
  Host: "Host",
  If_Modified_Since: "If-Modified-Since",
  If_Match: "If-Match",
  If_None_Match: "If-None-Match",
  If_Range: "If-Range",
  If_Unmodified_Since: "If-Unmodified-Since",
  Last_Modified: "Last-Modified",
  Location: "Location",
  Max_Forwards: "Max-Forwards",
  Pragma: "Pragma",
  Proxy_Authenticate: "Proxy-Authenticate",
  Proxy_Authorization: "Proxy-Authorization",
  Public: "Public",
  Range: "Range",
  Referer: "Referer",
  Retry_After: "Retry-After",
  Server: "Server",
  Transfer_Encoding: "Transfer-Encoding",
  Upgrade: "Upgrade",
  User_Agent: "User-Agent",
  Vary: "Vary",
  Via: "Via",
  Warning: "Warning",
  WWW_Authenticate: "WWW-Authenticate",
} as const;

/** A key of `fieldName`. */
export type FieldType = keyof typeof fieldName;

/** The spelling of each standard method. */
export const methodText = {
  Options: "OPTIONS",
  Get: "GET",
  Post: "POST",
  Put: "PUT",
  Delete: "DELETE",
  Head: "HEAD",
  Trace: "TRACE",
  Connect: "CONNECT",
  Patch: "PATCH",
} as const;

/** A method as it is sent: a standard one, or any other token. */
export type Method = (typeof methodText)[keyof typeof methodText] | (string & {});

/** Whether `char` is a control character. */
export function isCtl(char: string): boolean {
  return /^[\0-\x1f\x7f]$/.test(char);
}

/** Whether `char` separates tokens. */
export function isTSpecial(char: string): boolean {
  return /^[()<>@,;:\\"/[\]?={} \t]$/.test(char);
}

/** The pattern of a token, to build others from. */
export const TOKEN = "[\\w!#$%&'*+\\-.^`|~]+";
const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`);

/** Whether `text` is a token, such as a method or a field name. */
export function isToken(text: string): boolean {
  return WHOLE_TOKEN.test(text);
}
