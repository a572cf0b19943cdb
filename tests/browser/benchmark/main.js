// Speed and memory of the release build in Chromium. `scripts/bench` builds it and runs this.
// Arguments name the parts to run; without any, all are.

import { cursor, dragging, editing, orbit } from "./drawing.js";
import { close } from "./harness.js";
import { download } from "./loading.js";
import { memory, native } from "./workers.js";

for (const [name, part] of Object.entries({ download, editing, dragging, cursor, orbit, native, memory })) {
  if (process.argv.length < 3 || process.argv.includes(name)) await part();
}
await close();
