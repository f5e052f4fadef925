/** The site: opens a stored page at once, starts Python, and then shows what Python answers. */

import { download, forgetOthers, runScript } from "./download.js";
import { Frame } from "./frame.js";
import { h, render } from "./lib/preact.js";
import { goTo, saveAs } from "./player/dom.js";
import { cookies, Python, unpack } from "./python.js";
import { site } from "./state.js";

/** @import { Address, Reply, Request, Settings } from "./types.js" */

/** @type {Settings} */
const settings = JSON.parse(document.getElementById("settings")?.textContent ?? "");
const root = document.baseURI;
// The base is relative, and some browsers would resolve it again for each new address.
document.querySelector("base")?.setAttribute("href", root);

const python = new Python(answered, () => site.redraw());
/** @type {Reply | undefined} */
let shown;
/** Whether that is Python's answer, the stored page of this address, or of one like it. */
let source = "stored";
/** The latest address. @type {{url: string, slider?: string, timer?: number}} */
let written = { url: "" };

/** @returns {Address} */
function address() {
  const path = location.pathname.slice(new URL(root).pathname.length);
  return {
    page: path.replace(/\/?(index\.html)?$/, "") || "home",
    query: location.search.slice(1),
  };
}

async function open() {
  const opened = location.href;
  site.held.clear();
  clearTimeout(written.timer);
  written = { url: opened };
  python.open(address());
  if (source === "python" && python.state === "ready") return;
  const { path, isExact } = storedPage();
  const reply = unpack(await download(root, path));
  if (location.href !== opened || (source === "python" && python.state === "ready")) return;
  source = isExact ? "stored" : "example";
  show(reply);
}

/** The stored page that has the most in common with the address, in the visitor's language. */
function storedPage() {
  const { page, query } = address();
  const asked = new URLSearchParams(query);
  const locale = asked.get("lang") || cookies().dnaviz_lang || navigator.language;
  const [code] = locale.toLowerCase().split(/[-_]/);
  asked.delete("lang");
  if (!asked.get("lesson")) asked.delete("lesson"); // the way back to the list
  /** @param {string} name */
  const lastOf = (name) =>
    settings.stored.findLastIndex(
      ([other, part]) => other === name && (!part || `&${asked}&`.includes(`&${part}&`)),
    );
  const number = lastOf(page) < 0 ? lastOf("home") : lastOf(page);
  return {
    path: `${settings.app}/stored/${code in settings.words ? code : "en"}-${number}.bin`,
    isExact: String(settings.stored[number]) === String([page, asked]),
  };
}

/**
 * @param {Reply} reply
 * @param {Request} request
 */
function answered(reply, { address: opened, changes }) {
  if (reply.error) reportError(new Error(reply.error));
  if (reply.download) saveAs(new Blob([reply.download.content]), reply.download.name);
  for (const [id, value] of changes) {
    if (!python.waits(id) && site.held.get(id) === value) site.held.delete(id);
  }
  writeAddress(reply.address, Boolean(opened), changes.find(([id]) => id === site.dragged)?.[0]);
  // A script, such as the lessons' memory, may have spoken without the visitor doing anything.
  const byScripts = changes.every(([, value]) => value instanceof Object && "lasts" in value);
  site.resumes = source === "stored" && byScripts;
  source = "python";
  show(reply);
}

/**
 * One drag makes one step of the history.
 * @param {Address} address
 * @param {boolean} replaces
 * @param {string} [slider] The id of the slider that has changed the address, if any.
 */
function writeAddress({ page, query }, replaces, slider) {
  const url = new URL(`${page === "home" ? "." : page}/${query && "?"}${query}`, root).href;
  if (url === written.url) return;
  clearTimeout(written.timer);
  const write = () => history.replaceState(null, "", url);
  // Safari refuses more than ten addresses a second.
  const timer = slider && slider === written.slider ? setTimeout(write, 200) : undefined;
  if (!timer) history[replaces ? "replaceState" : "pushState"](null, "", url);
  written = { url, slider, timer };
}

/** @param {Reply} reply */
function show(reply) {
  if (!shown) document.body.replaceChildren();
  shown = reply;
  document.title = reply.title;
  site.words = settings.words[reply.language];
  site.redraw();
}

let isDue = false;
site.redraw = () => {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    site.isOff = source === "example" || ["unable", "failed"].includes(python.state);
    site.isStored = source !== "python";
    if (shown) render(h(Frame, { reply: shown, source, python }), document.body);
  });
};
site.send = (id, value, slot) => site.isOff || python.change(id, value, slot);

addEventListener("popstate", () => open().catch(fail));
addEventListener("pointerdown", () => {
  written.slider = undefined;
});
addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a[data-testid=stPageLink-NavLink]");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  link.closest(/** @type {"div"} */ ("[popover]"))?.hidePopover?.();
  goTo(link.href);
  scrollTo(0, 0);
});

/** @param {unknown} error */
function fail(error) {
  console.error(error);
  python.state = "failed";
  site.redraw();
  if (!shown)
    document.body.textContent = Object.values(settings.words)
      .map((one) => one.failed)
      .join(" ");
}

// Without it, the page keeps the sentence that asks for a newer browser.
if (globalThis.DecompressionStream) {
  site.plotly = download(root, `${settings.app}/plotly.bin`).then(runScript);
  // The first picture has the connection to itself.
  Promise.all([open(), site.plotly]).then(() => python.start(root, settings), fail);
  forgetOthers(root, [settings.app, settings.python]);
}
