// Starts the page. The module is compiled once and handed to every worker, so a worker can never
// come from another release, and starting one needs no network.

/** @param {string} message */
function showFailure(message) {
  const notice = document.createElement("p");
  notice.setAttribute("role", "alert");
  notice.textContent = message;
  document.getElementById("boot")?.replaceChildren(notice);
  document.getElementById("boot")?.removeAttribute("hidden");
}

/** The last state that the page reported, as a link's fragment. The address may lag behind it. */
let work = location.hash.slice(1);

/** @type {(name: string, fragment: () => string) => HTMLButtonElement} */
function reloadButton(name, fragment) {
  const button = document.createElement("button");
  button.textContent = name;
  button.onclick = () => {
    location.replace(`#${fragment()}`);
    location.reload();
  };
  return button;
}

function showCrash() {
  showFailure("The page has stopped, because of an internal error. Your work is kept.");
  const buttons = document.createElement("p");
  buttons.append(reloadButton("Reload with my work", () => work), " ", reloadButton("Open an example instead", () => "example=3"));
  document.getElementById("boot")?.append(buttons);
  document.getElementById("app")?.setAttribute("inert", "");
  buttons.querySelector("button")?.focus();
}

/**
 * A trap, or an exception thrown through the program, leaves it half done. An extension's error does not.
 * @param {string} program The address of its script.
 */
function watchForCrashes(program) {
  const check = (/** @type {unknown} */ error) => {
    const stack = error instanceof Error ? (error.stack ?? "") : "";
    if (error instanceof WebAssembly.RuntimeError || stack.includes(program) || stack.includes("wasm-function")) showCrash();
  };
  window.addEventListener("error", (event) => check(event.error));
  window.addEventListener("unhandledrejection", (event) => check(event.reason));
}

/**
 * One of the site's files. In the single-file edition they are all in the document.
 * @param {string} path
 * @param {RequestCache} cache
 * @returns {Promise<Response>}
 */
async function read(path, cache) {
  const embedded = document.querySelector(`script[data-file="${CSS.escape(path.replace(/^\.\//, ""))}"]`);
  if (embedded?.getAttribute("type") === "text/plain") return new Response(embedded.textContent);
  const response = await fetch(embedded ? `data:;base64,${embedded.textContent}` : path, { cache }).catch(() => {
    throw new Error(`${path} could not be fetched`);
  });
  if (!response.ok) throw new Error(`the host would not serve ${path} (status ${response.status})`);
  return response;
}

/**
 * A lesson's file name, its text, and why it could not be fetched or else nothing.
 * @param {string} name
 * @returns {Promise<[string, string, string]>}
 */
async function readLesson(name) {
  try {
    const text = await (await read(`lessons/${name}`, "no-cache")).text();
    if (/^\s*<(!doctype|html)/i.test(text)) throw new Error(`the host sent a web page in place of lessons/${name}`);
    return [name, text, ""];
  } catch (error) {
    return [name, "", `${error instanceof Error ? error.message : error}. Check that the file is there, and that the host serves its type.`];
  }
}

/** @returns {Promise<string[]>} */
async function readLessons() {
  const index = await readLesson("index.txt");
  const names = index[1].split("\n").map((line) => line.trim()).filter(Boolean);
  return index[2] ? index : (await Promise.all(names.map(readLesson))).flat();
}

/** Whether the first picture will be a lesson's. */
function opensLesson() {
  try {
    return `${location.hash} ${localStorage.getItem("cutting-angle.state")}`.includes("lesson");
  } catch {
    return location.hash.includes("lesson");
  }
}

/**
 * Compiles the program as it arrives, and shows how much has.
 * @param {Response} file
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(file) {
  const bar = /** @type {HTMLProgressElement} */ (document.querySelector("#boot progress"));
  // A host's content-length counts compressed bytes, so the build writes the true size into the page.
  bar.max = Number(bar.dataset.bytes) || Number(file.headers.get("content-length")) || 1;
  if (!file.body || !WebAssembly.compileStreaming) return WebAssembly.compile(await file.arrayBuffer());
  const counting = new TransformStream({
    transform(chunk, controller) {
      bar.value += chunk.length;
      controller.enqueue(chunk);
    },
  });
  // The type is stated here, since many hosts do not know it.
  return WebAssembly.compileStreaming(new Response(file.body.pipeThrough(counting), { headers: { "content-type": "application/wasm" } }));
}

/** They are fetched only when asked for. */
async function showLicences() {
  const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("licences"));
  dialog.showModal();
  const notices = await read("licences.txt", "default").then((file) => file.text(), (error) => `${error.message}.`);
  dialog.querySelector("pre")?.replaceChildren(notices);
}

/** @returns {string} */
function adviceOnFailure() {
  if (document.querySelector("script[data-file]")) return "Reloading may help.";
  if (location.protocol === "file:") return "This copy needs a web server. To work by double-click, use cutting-angle.html.";
  if (window.origin !== "null") return "Reloading may help.";
  return "It is in a sandbox that keeps it from its own files. Add allow-same-origin to the sandbox, or use cutting-angle.html.";
}

/** @type {(source: string) => string} */
const scriptAddress = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/**
 * Runs in a worker, which is sent its source. Without the page's fonts it never starts, and the page goes on painting.
 * @param {{ module: WebAssembly.Module, canvas: OffscreenCanvas, fonts: [string, string][] }} setup
 * @param {(program: { module: WebAssembly.Module }) => void} startProgram
 */
async function becomePainter({ module, canvas, fonts }, startProgram) {
  const faces = await Promise.all(fonts.map(([family, source]) => new FontFace(family, source).load())).catch(() => null);
  if (!faces) return;
  for (const face of faces) Reflect.get(self, "fonts").add(face);
  // Firefox hands this canvas's context out only once.
  const context = canvas.getContext("2d");
  Object.assign(canvas, { getContext: () => context });
  // plotters-canvas knows a context only by this name.
  Object.assign(self, { canvas, CanvasRenderingContext2D: OffscreenCanvasRenderingContext2D });
  startProgram({ module });
}

/**
 * The family and the source of each font that pictures use, for a worker, which has an address of its own.
 * @returns {[string, string][]}
 */
function pictureFonts() {
  const rules = [...document.querySelectorAll("style")].flatMap((style) => [...(style.sheet?.cssRules ?? [])]);
  const faces = rules.filter((rule) => rule instanceof CSSFontFaceRule).map((rule) => rule.style);
  return faces.filter((face) => !face.getPropertyValue("font-weight")).map((face) => [
    face.getPropertyValue("font-family").replaceAll('"', ""),
    face.getPropertyValue("src").replace(/url\("(.*?)"\)/, (_, path) => `url("${new URL(path, document.baseURI)}")`),
  ]);
}

async function start() {
  const files = document.getElementById("program")?.dataset ?? {};
  // A canvas does not redraw when a font arrives, so the fonts come first.
  const fonts = ["1em 'Cutting Angle Sans'", "1em 'Cutting Angle Math'"].map((font) => document.fonts.load(font));
  /** @type {string[]} */
  let lessons = [];
  const lessonsArrival = readLessons().then((arrived) => (lessons = arrived));
  const [glue, module] = await Promise.all([
    read(files.glue ?? "", "default").then((file) => file.text()),
    read(files.wasm ?? "", "default").then(compile),
    opensLesson() && lessonsArrival,
    Promise.allSettled(fonts),
  ]);
  const workerAddress = scriptAddress(`${glue}\nonmessage = (event) => wasm_bindgen.initSync({ module: event.data });`);
  const painterAddress = scriptAddress(`${glue}\nonmessage = (event) => (${becomePainter})(event.data, wasm_bindgen.initSync);`);
  const cuttingAngle = {
    module,
    showCrash,
    showLicences,
    keepWork: (/** @type {string} */ fragment) => (work = fragment),
    lessonFiles: () => lessons,
    lessonsArrival: () => lessonsArrival,
    wasReloaded: () => performance.getEntriesByType("navigation").some((entry) => Reflect.get(entry, "type") === "reload"),
    spawnWorker() {
      const worker = new Worker(workerAddress);
      worker.postMessage(module);
      return worker;
    },
    spawnPainter(/** @type {HTMLCanvasElement} */ element) {
      const setup = { module, canvas: element.transferControlToOffscreen(), fonts: pictureFonts() };
      const worker = new Worker(painterAddress);
      worker.postMessage(setup, [setup.canvas]);
      return worker;
    },
  };
  Object.assign(window, { cuttingAngle });
  const script = document.createElement("script");
  script.src = scriptAddress(`${glue}\ncuttingAngle.started = wasm_bindgen({ module_or_path: cuttingAngle.module });`);
  watchForCrashes(script.src);
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error("the browser refused to run its script"));
    document.head.append(script);
  });
  document.getElementById("boot")?.setAttribute("hidden", "");
  await Reflect.get(cuttingAngle, "started");
}

if (typeof WebAssembly !== "object") {
  showFailure("Cutting Angle needs WebAssembly, which this browser lacks or has switched off. Try a current Firefox, Chrome, Edge or Safari.");
} else {
  start().catch((/** @type {Error} */ error) => {
    showFailure(`Cutting Angle could not start: ${error.message}. ${adviceOnFailure()}`);
  });
}
