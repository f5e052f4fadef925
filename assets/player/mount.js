/** Puts a player or a lab into a Streamlit component. Streamlit calls this for every message. */

import { Lab } from "./lab/lab.js";
import { load } from "./loader.js";
import { Player } from "./player.js";

/** @import { Message, Send } from "./types.js" */
/** @import { LabMessage } from "./lab/types.js" */

/** By key. Each outlives its component, which a rerun may mount anew. @type {Map<string, any>} */
const mounted = new Map();
const running = new Set();

/**
 * @param {{parentElement: HTMLElement, setStateValue: Send, setTriggerValue: Send}} component
 * @param {Message | LabMessage} message
 */
export async function mount({ parentElement, setStateValue, setTriggerValue }, message) {
  if (!(await load(parentElement, message))) return;
  /** @type {Send} */
  const send = (name, value) => (name === "action" ? setTriggerValue : setStateValue)(name, value);
  const view =
    mounted.get(message.key) ??
    ("model" in message ? new Lab(message, send) : new Player(message, send));
  mounted.set(message.key, view);
  view.send = send;
  if (view.element.parentElement !== parentElement) parentElement.append(view.element);
  view.receive(message);
  if (running.has(view)) return;
  running.add(view);
  view.run().finally(() => running.delete(view));
}
