/** What surrounds a page: the navigation, and the notice of how far Python has loaded. */

import { block, outsideTheFlow, pageLink, panel } from "./elements.js";
import { h } from "./lib/preact.js";
import { icon } from "./markdown.js";
import { site } from "./state.js";

/** @import { Python } from "./python.js" */
/** @import { Reply } from "./types.js" */

/** @param {{reply: Reply, source: string, python: Python}} props */
export function Frame({ reply, source, python }) {
  const state = { "data-source": source, "aria-busy": Boolean(python.request) };
  return [
    header(reply),
    h(
      "main",
      { "data-testid": "stMainBlockContainer", ...state },
      block(reply.root),
      h("h1", {}, reply.title),
    ),
    h("div", {}, outsideTheFlow(reply.root)),
    notice(source, python),
  ];
}

/** @param {Reply} reply */
function header({ menus }) {
  const { words } = site;
  /** @type {(id: string, label: string | undefined, ...content: unknown[]) => unknown} */
  const opener = (id, label, ...content) =>
    h(
      "button",
      { class: `site-${id.split("-")[0]}`, popovertarget: id, "aria-label": label },
      content,
    );
  const groups = Object.entries(menus).map(([heading, links], at) => ({
    heading,
    links,
    id: `menu-${at}`,
  }));
  const logo = h("img", { src: new URL("logo.svg", import.meta.url).href, alt: "dnaviz" });
  return h(
    "header",
    { "data-testid": "stHeader" },
    h("a", { href: "./", "data-testid": "stPageLink-NavLink" }, logo),
    h(
      "nav",
      { "aria-label": words.pages },
      groups.map(({ heading, links, id }) => [
        opener(id, undefined, heading, icon(":material/keyboard_arrow_down:")),
        panel(id, links.map(pageLink)),
      ]),
      opener("drawer", words.pages, icon(":material/menu:")),
      panel(
        "drawer",
        groups.map(({ heading, links }) => [h("b", {}, heading), links.map(pageLink)]),
      ),
    ),
    opener("about", words.about, icon(":material/info:")),
    panel("about", [
      h("p", {}, words.summary),
      pageLink({ href: "compare/", label: words.dashboard, icon: ":material/download:" }),
      h("a", { href: "licenses.txt" }, icon(":material/license:"), words.licenses),
    ]),
  );
}

/**
 * @param {string} source
 * @param {Python} python
 */
function notice(source, { state, share }) {
  const { words } = site;
  if (state === "unable" || state === "failed") {
    const other = source === "example" && h("b", {}, words.other);
    return h("aside", { class: "site-notice", role: "alert" }, other, words[state]);
  }
  if (source === "python") return null;
  const label = state === "loading" ? words.loading : words.starting;
  const amount = state === "loading" ? { key: state, value: share } : {};
  return h(
    "aside",
    { class: "site-notice" },
    h("span", { role: "status" }, `${label}… `, source === "example" && words.example),
    h("progress", { "aria-label": label, ...amount }),
  );
}
