// What it takes to get the page.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { FOLDERS, open, report } from "./harness.js";

/** Bytes a second, and milliseconds for a round trip: 1.6 Mbit/s, as on a poor mobile connection. */
const SLOW = { offline: false, downloadThroughput: 200_000, uploadThroughput: 90_000, latency: 150 };

/** @type {(folder: string) => number} */
function kilobytes(folder) {
  const files = readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name)));
  return files.filter((file) => statSync(file).isFile()).reduce((sum, file) => sum + gzipSync(readFileSync(file)).length / 1000, 0);
}

export async function download() {
  report("Download, all files gzipped", FOLDERS.map(kilobytes), "kB");
  const seconds = [];
  for (const build of FOLDERS.keys()) {
    const page = await open("", build, async (page) => {
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Network.enable");
      await devtools.send("Network.emulateNetworkConditions", SLOW);
    });
    seconds.push((await page.evaluate(() => performance.now())) / 1000);
    await page.close();
  }
  report("First picture on a slow connection", seconds, "s");
}
