// The browsers on this machine, and a static server for the release build.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(names: string[]) => string | undefined} */
const onPath = (names) => (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);

/** @type {(name: string) => boolean} */
export const isOnPath = (name) => onPath([name]) !== undefined;

/** @type {(setting: string, names: string[]) => string} */
export function findProgram(setting, names) {
  const found = process.env[setting] ?? onPath(names);
  if (!found) throw new Error(`${names[0]} is not on PATH, and ${setting} is not set`);
  return found;
}

/** The command, as `cargo test` builds it. */
export const COMMAND = join(process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"), "debug/cutting-angle");

/** @type {(...words: string[]) => string} */
export const command = (...words) => execFileSync(COMMAND, words, { encoding: "utf8", maxBuffer: 1e8 });

export const chromiumOptions = () => ({
  executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});

/**
 * Serves a folder on loopback, under a sub-path, like the plainest of hosts.
 * @param {string} folder
 * @param {(content: Buffer) => Buffer} [gzip] For a host that compresses.
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export async function serve(folder = process.env.SITE ?? join(ROOT, "dist"), gzip = undefined) {
  const prefix = "/courses/optimisation/";
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const name = path.slice(prefix.length) || "index.html";
    const content = path.startsWith(prefix) ? await readFile(join(folder, name)).catch(() => null) : null;
    if (gzip && content) response.setHeader("content-encoding", "gzip");
    response.writeHead(content ? 200 : 404, { "content-type": extname(name) === ".html" ? "text/html" : "application/octet-stream" });
    response.end(gzip && content ? gzip(content) : content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { address: `http://127.0.0.1:${port}${prefix}`, close: () => void server.close() };
}
