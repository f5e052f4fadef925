/** Puts a player into a Streamlit component. Streamlit calls this for every message. */

import { add } from "./dom.js";
import { Player } from "./player.js";

/** @import { Message, Send } from "./types.js" */

/** By key. A player outlives its component, which a rerun may mount anew. */
const players = /** @type {Map<string, Player>} */ (new Map());
const running = new Set();

/** @type {Promise<unknown> | undefined} */
let loading;

/** @param {string} plotly */
function load(plotly) {
  const styles = new URL("player.css", import.meta.url).href;
  return Promise.all(
    [
      add(document.head, "link", { rel: "stylesheet", href: styles }),
      add(document.head, "script", { src: plotly }),
    ].map(
      (element) => new Promise((onload, onerror) => Object.assign(element, { onload, onerror })),
    ),
  );
}

/**
 * @param {{parentElement: HTMLElement, setStateValue: Send, setTriggerValue: Send}} component
 * @param {Message} message
 */
export async function mount({ parentElement, setStateValue, setTriggerValue }, message) {
  loading ??= load(message.plotly);
  try {
    await loading;
  } catch {
    parentElement.textContent = message.words.failed;
    return;
  }
  /** @type {Send} */
  const send = (name, value) => (name === "action" ? setTriggerValue : setStateValue)(name, value);
  const player = players.get(message.key) ?? new Player(message, send);
  players.set(message.key, player);
  player.send = send;
  if (player.element.parentElement !== parentElement) parentElement.append(player.element);
  player.receive(message);
  if (running.has(player)) return;
  running.add(player);
  player.run().finally(() => running.delete(player));
}
