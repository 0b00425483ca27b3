import { inspect } from "mortise/inspector";
import { onTestFinished } from "vitest";
import { start } from "./support.js";

/** A host with its inspector, and a client that asks as the page does. `heard` collects every answer's text. */
export async function inspected(hostOptions, options) {
  const host = await start(hostOptions);
  const inspector = await inspect(host, options);
  onTestFinished(() => inspector.close());
  const heard = [];

  async function request(route, name, init) {
    const url = new URL(inspector.url);
    url.pathname = `/api/${route}`;
    url.searchParams.set("name", name);
    const response = await fetch(url, init);
    const text = await response.text();
    heard.push(text);
    return response.ok ? JSON.parse(text) : { status: response.status };
  }
  const get = (route, name = "") => request(route, name);
  const post = (route, name = "", value) => request(route, name, { method: "POST", body: JSON.stringify(value) });
  const latest = async () => get("call", (await get("calls")).calls[0].id);
  return { host, inspector, get, post, latest, heard };
}
