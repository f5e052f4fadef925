/** What concerns the whole document: its language, its address, and the buttons of a presentation. */

const A_YEAR = 365 * 24 * 3600;
const ICONS = {
  full: "M4 4h6v2H6v4H4zM14 4h6v6h-2V6h-4zM4 14h2v4h4v2H4zM18 14h2v6h-6v-2h4z",
  leave:
    "M6.4 5 5 6.4 10.6 12 5 17.6 6.4 19l5.6-5.6 5.6 5.6 1.4-1.4-5.6-5.6L19 6.4 17.6 5 12 10.6z",
};

/**
 * @param {{parentElement: HTMLElement, data: {
 *   language: string, cookie: string | null, presenting: boolean, full: string, leave: string
 * }}} component
 */
export default function ({ parentElement, data: { language, cookie, presenting, ...labels } }) {
  document.documentElement.lang = language;
  document.addEventListener("click", keepTheAddress, true);
  document.addEventListener("click", closeTheDrawer);
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store needs HTTPS, which a class lacks
  if (cookie) document.cookie = `${cookie}=${language}; max-age=${A_YEAR}; path=/; samesite=lax`;
  parentElement.querySelector(".talk-buttons")?.remove();
  if (!presenting) return;

  const bar = parentElement.appendChild(document.createElement("div"));
  bar.className = "talk-buttons";
  /** @type {(name: keyof typeof ICONS, onclick: () => void) => HTMLElement} */
  const button = (name, onclick) =>
    Object.assign(bar.appendChild(document.createElement("button")), {
      onclick,
      title: labels[name],
      ariaLabel: labels[name],
      innerHTML: `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`,
    });
  button("full", toggleFullScreen).hidden = !document.fullscreenEnabled;
  button("leave", leave);
}

/**
 * Streamlit follows a link to the page that is open, but keeps the old address, and returns to it.
 * @param {MouseEvent} event
 */
function keepTheAddress(event) {
  const link = /** @type {Element} */ (event.target).closest?.("[data-testid=stPageLink-NavLink]");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
  if (link.pathname === location.pathname && link.search !== location.search) {
    event.preventDefault();
    event.stopPropagation();
    goTo(link.href);
  }
}

/**
 * On a phone, Streamlit's navigation would go on covering the page that was chosen in it.
 * @param {MouseEvent} event
 */
function closeTheDrawer(event) {
  if (!(/** @type {Element} */ (event.target).closest?.("[data-testid=stSidebarNavLink]"))) return;
  const button = document.querySelector(
    "[data-collapsed=false] [data-testid=stSidebarCollapseButton] button",
  );
  if (button instanceof HTMLElement) button.click();
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen();
}

function leave() {
  if (document.fullscreenElement) document.exitFullscreen();
  const address = new URL(location.href);
  for (const name of ["present", "controls", "charts", "loop"]) address.searchParams.delete(name);
  goTo(address);
}

/** @param {string | URL} address */
function goTo(address) {
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}
