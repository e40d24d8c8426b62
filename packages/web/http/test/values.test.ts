import { STATUS_CODES } from "node:http";
import { AsyncRd } from "@m3ts/rw";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HTTP } from "../src/index.ts";

const anyText = fc.string({ unit: "binary" });

describe("a header", () => {
  const show = (header) =>
    Array.from(header.iterateFields(), ({ name, value }) => name + value).join(" ");

  test("adds first, or after a field that it holds", () => {
    const header = new HTTP.Header();
    const a = header.addField(new HTTP.Field("a", "1"));
    header.addField(new HTTP.Field("b", "2"));
    header.addField(new HTTP.Field("A", "3"), a);
    header.addField(new HTTP.Field("c", "4"), new HTTP.Field("a", "1"));
    expect(show(header)).toBe("c4 b2 a1 A3");
    expect([
      header.lookupField("A"),
      header.lookupField("a", "3")?.name,
      header.lookupField("a", "9"),
    ]).toEqual([a, "A", undefined]);
  });

  test("leaves out a missing value, and refuses a line in place of a pair", () => {
    expect(new HTTP.Header({ A: null, B: undefined, C: 0 }).size).toBe(1);
    expect(() => new HTTP.Header(["A: b"])).toThrow('pair, not "A: b"');
  });

  test("removes, sets and copies in order", () => {
    const header = new HTTP.Header({ a: ["1", "2", "3"], b: "X, y ,,", c: undefined });
    expect(
      [{ name: "A", value: "2" }, { name: "a", value: "2" }, { name: "A" }].map((field) =>
        header.removeField(field),
      ),
    ).toEqual([true, false, true]);
    header.copyFields(header);
    expect([header.getAll("A"), header.tokens("B")]).toEqual([
      ["3", "3"],
      ["x", "y", "x", "y"],
    ]);
    header.set("B", "0");
    expect(show(header)).toBe("a3 B0 a3");
  });
});

describe("times", () => {
  const now = new Date("2026-01-01");
  test.each([
    "Sun, 06 Nov 1994 08:49:37 GMT",
    "Sunday, 06-Nov-94 08:49:37 GMT",
    "Sun Nov  6 08:49:37 1994",
    "Sun Nov 6 00:49:37 PST 1994",
    " 6 november 1994 14:19:37 +0530 ",
    "1994-11-06T08:49:37Z",
  ])("%s is read", (text) => expect(HTTP.readTime(text, now).getTime()).toBe(784_111_777_000));

  test.each([
    "",
    "0",
    "31 Nov 1994 08:49:37 GMT",
    "06 Nox 1994 08:49:37",
    "06 Nov 1994 24:00:00",
    "06 Nov 1994 08:49:37 XYZ",
    "1994-13-01T00:00Z",
    "1994-00-01T00:00Z",
  ])("%j is refused", (text) => expect(() => HTTP.readTime(text)).toThrow("is not a time"));

  test("a two-digit year is at most 50 years ahead", () => {
    expect(
      ["76", "77"].map((year) => HTTP.readTime(`01-Jan-${year} 00:00 GMT`, now).getUTCFullYear()),
    ).toEqual([2076, 1977]);
  });

  test("what is written is read back", () => {
    fc.assert(
      fc.property(fc.integer({ min: -62e9, max: 253e9 }), (seconds) => {
        expect(HTTP.readTime(HTTP.writeTime(new Date(seconds * 1000))).getTime()).toBe(
          seconds * 1000,
        );
      }),
    );
    expect(() => HTTP.writeTime(new Date(NaN))).toThrow("cannot write");
  });
});

describe("forms and escapes", () => {
  test("forms agree with URLSearchParams, both ways", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(anyText, anyText)), (pairs) => {
        expect([...new URLSearchParams(new HTTP.FormQuery(pairs).toText())]).toEqual(pairs);
        const parsed = new HTTP.FormQuery(new URLSearchParams(pairs).toString());
        expect(Array.from(parsed, ({ name, value }) => [name, value])).toEqual(pairs);
      }),
    );
  });

  test("a form keeps case, and names a bad escape", async () => {
    const form = await HTTP.FormQuery.fromRd(new AsyncRd("a=1=2&&A&=x"));
    expect([form.get("a"), form.get("A"), form.get(""), form.size]).toEqual(["1=2", "", "x", 3]);
    expect(() => new HTTP.FormQuery("a=1&b=%G1")).toThrow(HTTP.BadFormQuery);
    expect(() => new HTTP.FormQuery("a&".repeat(100_001))).toThrow("over 100000 fields");
    expect(() => HTTP.unescapeURLEntry("50%")).toThrow("offset 2");
    await expect(
      HTTP.FormQuery.fromRd(new AsyncRd("a=1"), { maxBodySize: 2 }),
    ).rejects.toMatchObject({ status: 413 });
  });

  test("escaping is undone, and leaves nothing special", () => {
    fc.assert(
      fc.property(
        fc.oneof(
          anyText,
          fc.string({ unit: fc.constantFrom("&", "lt;", "#39;", "<", '"', "'", "%41") }),
        ),
        (text) => {
          const [entry, html] = [HTTP.escapeURLEntry(text), HTTP.encodeTextForHTML(text)];
          expect([
            decodeURIComponent(entry),
            HTTP.unescapeURLEntry(entry),
            HTTP.decodeTextForHTML(html),
          ]).toEqual([text, text, text]);
          expect(entry).toMatch(/^(?:[\w.*-]|%[\da-f]{2})*$/);
          expect(html).not.toMatch(/[<>"']/);
        },
      ),
    );
    expect(HTTP.decodeTextForHTML("&#xe9;&#0233;&nbsp;")).toBe("éé&nbsp;");
  });
});

describe("Basic authentication", () => {
  test("agrees with Buffer's Base64, and accepts only the account", () => {
    fc.assert(
      fc.property(anyText, anyText, (name, password) => {
        const account = `${name}:${password}`;
        const header = new HTTP.Header([HTTP.basicAuthField(account, "Proxy")]);
        expect(header.get("Proxy-Authorization")).toBe(
          `Basic ${Buffer.from(account).toString("base64")}`,
        );
        expect([
          HTTP.authorizationAccount(header, "Proxy"),
          HTTP.authorizationAccount(header, "Server"),
        ]).toEqual([account, undefined]);
        const tries = [account, account.slice(0, -1), account + account, `${account}\0`, ""];
        expect(tries.map((each) => HTTP.authorizedRequest(header, "Proxy", each))).toEqual([
          true,
          false,
          false,
          false,
          false,
        ]);
      }),
    );
  });

  test.each(["Bearer dTpw", "Basic", "Basic d", "Basic dT!w"])("%j offers no account", (value) => {
    expect(
      HTTP.authorizationAccount(new HTTP.Header({ Authorization: value }), "Server"),
    ).toBeUndefined();
  });

  test("the tables are each other's inverse", () => {
    const all = Buffer.from(HTTP.base64Encode, "base64");
    expect([all.toString("base64"), all[0], all[47]]).toEqual([HTTP.base64Encode, 0, 0xbf]);
    expect(
      HTTP.base64Encode.split("").map((digit) => HTTP.base64Decode[digit.charCodeAt(0)]),
    ).toEqual([...Array(64).keys()]);
    expect(HTTP.base64Decode.filter((value) => value === -1)).toHaveLength(192);
  });
});

test("each character is a control, a separator or part of a token", () => {
  for (let code = 0; code < 128; code++) {
    const char = String.fromCharCode(code);
    expect(HTTP.isToken(char), char).toBe(!HTTP.isCtl(char) && !HTTP.isTSpecial(char));
  }
});

test("reasons are those of node:http, but for the ones since renamed", () => {
  const differing = Object.entries(HTTP.statusCode).filter(
    ([type, code]) => HTTP.statusReason[type] !== STATUS_CODES[code],
  );
  expect(differing.map(([, code]) => code).filter((code) => code !== 422)).toEqual([
    302, 408, 413, 414, 504, 505,
  ]);
});

test.each([
  ["Mozilla/3.01Gold (X11; I)", "Netscape", 3],
  ["Mozilla/4.0 (compatible; MSIE 6.0; Windows NT 5.1)", "InternetExplorer", 6],
  ["Mozilla/5.0 (Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko", "InternetExplorer", 11],
  ["curl/8.5.0", "Other", 8],
  [undefined, "Other", HTTP.noVersion],
])("the user agent %s", (text, agent, version) => {
  expect(HTTP.getUserAgent(new HTTP.Header({ "User-Agent": text }))).toEqual({ agent, version });
});
