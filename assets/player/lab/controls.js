/** Sliders and switches that act while they are dragged, which Streamlit's own do not. */

import { add, write } from "../dom.js";

/** @import { ControlSpec } from "./types.js" */

export class Control {
  /**
   * @param {HTMLElement} parent
   * @param {ControlSpec} spec
   * @param {(value: number) => void} onInput
   */
  constructor(parent, spec, onInput) {
    this.spec = spec;
    const { isSwitch, low, high, step } = spec;
    const label = add(parent, "label", { class: isSwitch ? "lab-switch" : "lab-slider" });
    label.style.setProperty("--dial", `var(--${spec.dial || "st-primary-color"})`);
    write(add(label, "span"), spec.label);
    this.readout = add(label, "b", { "aria-hidden": "true" });
    const range = { type: "range", min: `${low}`, max: `${high}`, step: `${step}` };
    this.input = add(label, "input", isSwitch ? { type: "checkbox" } : range);
    this.input.ariaLabel = spec.label;
    this.input.oninput = () =>
      onInput(isSwitch ? Number(this.input.checked) : this.input.valueAsNumber);
    if (isSwitch) label.title = spec.help;
    else write(add(label, "small"), spec.help);
  }

  /**
   * The nearest value that this control can take.
   * @param {number} value
   */
  nearest(value) {
    const { low, high, step } = this.spec;
    return Number((Math.round(Math.max(low, Math.min(value, high)) / step) * step).toFixed(6));
  }

  /** @param {number} value */
  show(value) {
    Object.assign(this.input, { checked: Boolean(value), value });
    if (!this.spec.isSwitch) write(this.readout, value.toLocaleString("en"));
  }
}
