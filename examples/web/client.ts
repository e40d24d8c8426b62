// Prints a document, or posts a form to it. It heeds http_proxy, https_proxy and no_proxy.
// Usage: tsx examples/web/client.ts URL [NAME=VALUE...]
import { HTTP } from "@m3ts/http";
import { Web, WebError } from "@m3ts/web";

const [url, ...pairs] = process.argv.slice(2);
if (url === undefined) {
  console.error("Usage: client.ts URL [NAME=VALUE...]");
  process.exit(2);
}

const form = new HTTP.FormQuery();
for (const pair of pairs) {
  const [name = "", ...value] = pair.split("=");
  form.append(name, value.join("="));
}

try {
  const web = new Web();
  const options = { maxRedirects: 10, timeout: 60_000 };
  const found = await (form.size > 0 ? web.post(url, form, options) : web.get(url, options));
  const { statusCode, reason, contentType, contentSubType } = found.header;
  console.error(`${statusCode} ${reason}: ${contentType}/${contentSubType} from ${found.url}`);
  process.stdout.write(contentType === "Text" ? await found.text() : await found.bytes());
  if (statusCode >= 400) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof WebError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
