import { AppError } from "../App/Error.ts";
import { fromLatin1, guessText, toBytes, toLatin1 } from "./bytes.ts";
import { Field, type Header } from "./Header.ts";
import type { AuthType } from "./Style.ts";

/** The 64 digits of Base64, by value. */
export const base64Encode = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The value of each Base64 digit, by character code; -1 for the other codes below 256. */
export const base64Decode: readonly number[] = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, code) => base64Encode.indexOf(String.fromCharCode(code)),
);

/** The field that offers `account`, which is `name:password`, to a server or a proxy. */
export function basicAuthField(account: string, auth: AuthType): Field {
  if (auth === "None") throw new AppError('there is no field for the authentication type "None"');
  return new Field(fieldNameFor(auth), `Basic ${btoa(fromLatin1(toBytes(account)))}`);
}

/** The `name:password` that `request` offers, or undefined if it offers none that is well formed. */
export function authorizationAccount(request: Header, auth: AuthType): string | undefined {
  if (auth === "None") return undefined;
  const digits = /^basic +([a-z\d+/]+)={0,2}$/i.exec(request.get(fieldNameFor(auth)) ?? "")?.[1];
  if (digits === undefined || digits.length % 4 === 1) return undefined;
  return guessText(toLatin1(atob(digits)));
}

/**
 * Whether `request` offers `account`, or `auth` is `None`. The time taken does not depend on how
 * much of the offer is right.
 */
export function authorizedRequest(request: Header, auth: AuthType, account: string): boolean {
  if (auth === "None") return true;
  const offered = authorizationAccount(request, auth);
  if (offered === undefined) return false;
  let difference = offered.length ^ account.length;
  for (let i = 0; i < offered.length; i++) {
    difference |= offered.charCodeAt(i) ^ account.charCodeAt(i % account.length);
  }
  return difference === 0;
}

function fieldNameFor(auth: AuthType): string {
  return auth === "Proxy" ? "Proxy-Authorization" : "Authorization";
}
