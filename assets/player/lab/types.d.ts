// What dnaviz/ui/cloud_lab/live_sliders.py sends.

import type { Frame, Message, StageSpec } from "../types.js";

/** The value of each control, where a switch is 0 or 1. A model may add its own state. */
export type Values = Record<string, number>;

export interface ControlSpec {
  name: string;
  label: string;
  help: string;
  /** "ex", "en" or "he", whose color the slider takes; or empty. */
  dial: string;
  isSwitch: boolean;
  low: number;
  high: number;
  step: number;
  default: number;
}

export interface LabMessage extends Pick<Message, "key" | "plotly" | "templates" | "words"> {
  model: string;
  controls: ControlSpec[];
  values: Values;
  /** Labels, by the name of the model's action. */
  buttons: Record<string, string>;
  /** The frame's channel `stage` picks one; without it, the first is shown. */
  stages: Record<string, StageSpec>;
  /** The controls that a drag across the first chart sets. */
  drags: { x?: string; y?: string };
  constants: unknown;
}

/** Random numbers that Python has drawn, one of each kind for every drop. */
export interface Draws {
  /** Standard normal: En′ = En + He × entropyZ. */
  entropyZ: Float64Array;
  /** Standard normal: x = Ex + En′ × z. */
  z: Float64Array;
  /** −1 or 1: the side of Ex on which a Y-condition drop falls. */
  sides: Float64Array;
}

export interface Cloud {
  ex: number;
  en: number;
  he: number;
}

/** As `dnaviz.Rule`. */
export interface Rule {
  condition: Cloud;
  conclusion: Cloud;
  opposite: boolean;
  open_end: "below" | "above" | null;
}

/** The constants of dnaviz/cloud/cart_pole.py, and the random numbers for its rules. */
export interface Cart {
  gravity: number;
  cartMass: number;
  poleMass: number;
  halfPole: number;
  timeStep: number;
  mostForce: number;
  track: number;
  fallen: number;
  lean: number;
  landmarks: Float64Array;
  rules: Rule[];
  normals: Float64Array;
  draws: Draws;
}

/** The logic of one section of the Cloud lab. */
export interface Model {
  /** The frame's `style`, if it has one, gives the values of CSS variables. */
  frame(values: Values, constants: any, words: Record<string, string>): Frame;
  /** By the name of a button, or by the `data-action` of a button in a card. */
  actions?: Record<string, (values: Values) => void>;
  /** Called after a control has changed. */
  changed?(values: Values): void;
  /** Called before each repaint, with the seconds since the last. Returns whether it changed the values. */
  tick?(values: Values, seconds: number, constants: any): boolean;
}
