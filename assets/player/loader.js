/** Loads Plotly and the player's styles, once for the whole page. */

import { add } from "./dom.js";

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * @param {HTMLElement} parent Where to say so if they cannot be loaded.
 * @param {{plotly: string, words: Record<string, string>}} message
 * @returns {Promise<boolean>} Whether they are there.
 */
export async function load(parent, { plotly, words }) {
  loading ??= Promise.all(
    [
      add(document.head, "link", {
        rel: "stylesheet",
        href: new URL("player.css", import.meta.url).href,
      }),
      add(document.head, "script", { src: plotly }),
    ].map(
      (element) => new Promise((onload, onerror) => Object.assign(element, { onload, onerror })),
    ),
  );
  try {
    await loading;
    return true;
  } catch {
    loading = undefined;
    parent.textContent = words.failed;
    return false;
  }
}
