import { AsyncRd } from "@m3ts/rw";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HTTP } from "../src/index.ts";

const url = (text) => new HTTP.URL(text);

test("four spellings of one URL are equivalent, and the first is canonical", () => {
  const spellings = [
    "http://abc.com:/%7esmith/home.html",
    "http://abc.com:80/~smith/home.html",
    "http://ABC.com/%7Esmith/home.html",
    "http://ABC.com:/%7esmith/home.html",
  ];
  for (const text of spellings) {
    expect([url(text).toText(), url(text).toText("Canonical")]).toEqual([text, spellings[0]]);
    expect(url(text).equivalent(url(spellings[1]))).toBe(true);
  }
});

test.each([
  ["http://h/a%2fb", "http://h/a/b"],
  ["http://h/a%3bb", "http://h/a;b"],
  ["http://h/a", "http://h/A"],
  ["http://h/%e9", "http://h/%c3%a9"],
  ["http://h/?%26", "http://h/?&"],
  ["http://h:443/", "https://h/"],
  ["mailto:a", "mailto:/a"],
])("%s differs from %s", (a, b) => expect(url(a).equivalent(url(b))).toBe(false));

test("the parts are in canonical form", () => {
  const full = url("HTTPS://u%40:p@[0:0::A]:8443/a%20b/c%2Fd;v=%31?x=%26#%C3%A9");
  expect(full).toMatchObject({
    scheme: "https",
    userInfo: "u@:p",
    host: "::a",
    port: 8443,
    absPath: true,
    path: "a b/c/d",
    params: "v=1",
    query: "x=%26",
    fragment: "é",
    segments: ["a b", "c/d;v=1"],
    origin: "https://[::a]:8443",
  });
  expect(full.toText("BodyOnly")).toBe("/a%20b/c%2Fd;v=%31?x=%26");
  expect(url("a/b")).toMatchObject({ scheme: "", host: "", port: -1, absPath: false, path: "a/b" });
  expect(url("http://Bücher.test")).toMatchObject({
    host: "xn--bcher-kva.test",
    port: 80,
    pathname: "/",
  });
  expect(url("/caf%e9/100%").path).toBe("café/100%");
});

test.each([
  "http://h:65536/",
  "http://h:8o/",
  "http://[::1/",
  "http://[1.2]/",
  "http://a b/",
  "http://a\\@b\\/",
  "http://a%2fb/",
  "/a\r\nb",
])("%j is refused", (text) =>
  expect(() => url(text)).toThrow(expect.objectContaining({ name: "App.Error", status: 400 })),
);

test("with replaces parts, and keeps the spelling of the rest", () => {
  const base = url("http://h/%7Ea;p?q#f");
  expect(base.with({ host: "::1", port: 81 }).url).toBe("http://[::1]:81/%7Ea;p?q#f");
  expect(base.with({ path: "/x y?", query: "", fragment: "" }).url).toBe("http://h/x%20y%3f;p");
  expect(base.with({ scheme: "https", params: "", query: "a=#" }).url).toBe(
    "https://h/%7Ea?a=%23#f",
  );
  expect(() => base.with({ host: "a/b" })).toThrow("not a host");
  expect(() => base.with({ scheme: "http://evil/" })).toThrow("not a scheme");
  expect(url("http://u:p%40@h/").with({ port: 81 }).url).toBe("http://u:p%40@h:81/");
  expect(url("http://u:p%40@h/").with({ host: "i" }).url).toBe("http://i/");
});

// RFC 3986, section 5.4: each reference, and what it resolves to.
const examples = `g:h g:h | g http://a/b/c/g | ./g http://a/b/c/g | g/ http://a/b/c/g/ | /g http://a/g | //g http://g
  | ?y http://a/b/c/d;p?y | g?y http://a/b/c/g?y | #s http://a/b/c/d;p?q#s | g#s http://a/b/c/g#s
  | g?y#s http://a/b/c/g?y#s | ;x http://a/b/c/;x | g;x http://a/b/c/g;x | g;x?y#s http://a/b/c/g;x?y#s
  | . http://a/b/c/ | ./ http://a/b/c/ | .. http://a/b/ | ../ http://a/b/ | ../g http://a/b/g
  | ../.. http://a/ | ../../ http://a/ | ../../g http://a/g | ../../../g http://a/g | ../../../../g http://a/g
  | /./g http://a/g | /../g http://a/g | g. http://a/b/c/g. | .g http://a/b/c/.g | g.. http://a/b/c/g..
  | ..g http://a/b/c/..g | ./../g http://a/b/g | ./g/. http://a/b/c/g/ | g/./h http://a/b/c/g/h
  | g/../h http://a/b/c/h | g;x=1/./y http://a/b/c/g;x=1/y | g;x=1/../y http://a/b/c/y
  | g?y/./x http://a/b/c/g?y/./x | g?y/../x http://a/b/c/g?y/../x | g#s/./x http://a/b/c/g#s/./x
  | g#s/../x http://a/b/c/g#s/../x | http:g http:g`;

test("the 42 examples of RFC 3986 resolve", () => {
  const pairs = [
    ["", "http://a/b/c/d;p?q"],
    ...examples.split("|").map((pair) => pair.trim().split(" ")),
  ];
  expect(pairs).toHaveLength(42);
  expect(
    pairs.map(([reference]) => [
      reference,
      url(reference).derelativize(url("http://a/b/c/d;p?q")).url,
    ]),
  ).toEqual(pairs);
});

test("fromRd stops at a blank", async () => {
  const rd = new AsyncRd(["http://h/", "é rest"]);
  expect([(await HTTP.URL.fromRd(rd)).path, await rd.getText()]).toEqual(["é", " rest"]);
  await expect(HTTP.URL.fromRd(new AsyncRd("a".repeat(70_000)))).rejects.toThrow(
    "over 65536 bytes",
  );
});

test("an absolute URL resolves to itself", () => {
  const absolute = url("http://x/y");
  expect(absolute.derelativize(url("http://a/"))).toBe(absolute);
});

const pieces = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });

test("resolution agrees with the platform's URL", () => {
  const path = pieces("a", "b/", "/", "./", "../", "?", ";");
  fc.assert(
    fc.property(path, path, pieces("#", "f"), (basePath, reference, fragment) => {
      fc.pre(!reference.startsWith("//"));
      const base = new URL(`http://h/${basePath}`).href;
      fc.pre(!base.endsWith("?"));
      expect(url(reference + fragment).derelativize(url(base)).url).toBe(
        new URL(reference + fragment, base).href,
      );
    }),
    { numRuns: 1000 },
  );
});

test("the canonical form is its own canonical form, and has the same parts", () => {
  fc.assert(
    fc.property(
      pieces(
        "a",
        "/",
        ";",
        "=",
        "%2F",
        "%3b",
        "%3D",
        "%",
        "%25",
        "%e9",
        "4",
        "~",
        "é",
        " ",
        "?",
        "#",
      ),
      (rest) => {
        const given = url(`http://h/${rest}`);
        const canonical = url(given.toText("Canonical"));
        expect([
          canonical.toText("Canonical"),
          canonical.segments,
          canonical.params,
          canonical.fragment,
        ]).toEqual([canonical.url, given.segments, given.params, given.fragment]);
      },
    ),
    { numRuns: 1000 },
  );
});
