/** The player: decides which frame is on screen, and fetches the frames that are still to come. */

import { add, goTo, themeOf, write } from "./dom.js";
import { FrameBuffer } from "./frame_buffer.js";
import { Stage } from "./stage.js";
import { onKey, Transport } from "./transport.js";

/** @import { Message, Pick, Send } from "./types.js" */

/** A request can be lost when it crosses a change of settings, so it is made again.
 * The wait then doubles, or a busy server would get requests faster than it can answer them. */
const ASK_AGAIN_MS = 3000;
/** For this long after a step, more are likely to follow. */
const SETTLE_MS = 200;
const REST_SECONDS = 3;

export class Player {
  buffer = new FrameBuffer("");
  playing = false;
  halted = false;
  speed = 1;
  /** In frames. It may lie beyond those that have arrived, and then waits for them. */
  #position = 0;
  /** Whether the user chose this place. A new run then opens here, to show what changed. */
  #parked = false;
  /** Seconds on the last frame. */
  #rested = 0;
  /** When more frames were last asked for, or 0 if none are awaited. */
  #askedAt = 0;
  #patience = ASK_AGAIN_MS;
  #soughtAt = 0;
  #pickedAt = 0;
  #theme = "";

  /**
   * @param {Message} message
   * @param {Send} send
   */
  constructor(message, send) {
    this.message = { ...message, run: "" };
    this.send = send;
    this.element = document.createElement("section");
    this.element.className = "player";
    this.transport = new Transport(this.element, this);
    this.stage = new Stage(this.element, (pick) => this.#pick(pick));
    this.summary = add(this.element, "p", { class: "player-summary", role: "status" });
  }

  get index() {
    return Math.min(Math.floor(this.#position), this.buffer.frames.length - 1);
  }

  get frame() {
    return this.buffer.frames[this.index];
  }

  /** @param {Message} message */
  receive(message) {
    if (message.stream !== this.buffer.stream) {
      // The start of this stream was missed: keep the old picture until it has been sent again.
      if (message.chunk > 0) return this.send("want", { stream: message.stream, chunk: 0 });
      this.buffer = new FrameBuffer(message.stream);
      this.halted = false;
    }
    if (message.run !== this.message.run) {
      this.#parked &&= message.stage.subject === this.message.stage.subject;
      if (!this.#parked) this.#begin();
    }
    const wasEmpty = this.buffer.frames.length === 0;
    this.buffer.take(message);
    if (wasEmpty && message.opens_at !== null && !this.#parked) this.seek(message.opens_at);
    if (this.buffer.done) this.#position = Math.min(this.#position, this.buffer.frames.length - 1);
    this.message = { ...message, chunks: [] };
    this.#theme = "";
    this.element.ariaBusy = "false";
    this.element.ariaLabel = message.words.player;
    write(this.summary, message.stage.summary.join("\n"));
    this.#askForMore();
    if (message.leads_to && message.answers?.at === this.#pickedAt) {
      this.#pickedAt = 0;
      goTo(message.leads_to);
    }
  }

  /** Play until the player leaves the page, and then give back what it holds. */
  async run() {
    const leaving = new AbortController();
    addEventListener("keydown", (event) => onKey(event, this), leaving);
    let before = performance.now();
    while (this.element.isConnected) {
      const now = performance.now();
      if (this.frame) {
        // After a long wait, such as in a hidden tab, go on from where it was.
        this.#advance(Math.min(now - before, 250) / 1000);
        await this.#draw().catch(reportError);
      }
      if (!this.#askedAt) this.#askForMore();
      else if (now - this.#askedAt > this.#patience) this.#askForMore(2 * this.#patience);
      before = now;
      await new Promise(requestAnimationFrame);
    }
    leaving.abort();
    this.stage.release();
  }

  toggle() {
    if (!this.playing && this.buffer.done && this.index === this.buffer.frames.length - 1) {
      this.#position = 0;
    }
    this.playing = !this.playing;
    this.#parked = !this.playing;
  }

  restart() {
    this.#rested = 0;
    this.#position = 0;
    this.playing = true;
    this.#parked = false;
  }

  /** @param {number} frames */
  step(frames) {
    this.seek(this.index + frames);
  }

  /** @param {number} index */
  seek(index) {
    this.#position = Math.max(0, Math.min(index, this.buffer.expected - 1));
    this.playing = false;
    this.#parked = true;
    this.#soughtAt = performance.now();
  }

  /** The stage's own button. It leaves the player where it is, to come back to. */
  act() {
    this.seek(this.index);
    this.send("action", { generation: this.frame.generation });
  }

  toggleLoading() {
    this.halted = !this.halted;
    this.#askForMore();
  }

  #begin() {
    this.#position = 0;
    this.playing ||= !matchMedia("(prefers-reduced-motion: reduce)").matches;
  }

  /** @param {number} seconds */
  #advance(seconds) {
    const last = this.buffer.frames.length - 1;
    if (!this.playing || this.#position > last) return;
    const pace = (this.speed * this.message.pace) / (this.frame.hold ?? 1);
    this.#position = Math.min(this.#position + seconds * pace, last);
    if (this.#position < last || !this.buffer.done) return;
    this.playing = this.message.stage.repeats;
    this.#rested += seconds;
    if (this.playing && this.#rested > REST_SECONDS) this.restart();
  }

  async #draw() {
    const theme = themeOf(this.element);
    if (theme !== this.#theme) this.stage.configure(this.message, theme);
    this.#theme = theme;
    const { frame } = this;
    this.transport.update(this.message.words);
    await this.stage.show(frame, this.playing || performance.now() - this.#soughtAt < SETTLE_MS);
    const state = { generation: frame.generation, run: this.message.run, done: this.buffer.done };
    for (const [name, value] of Object.entries(state)) {
      if (this.element.dataset[name] !== String(value)) this.element.dataset[name] = value;
    }
  }

  #askForMore(patience = ASK_AGAIN_MS) {
    this.#patience = Math.min(patience, 8 * ASK_AGAIN_MS);
    const { stream, chunks, done } = this.buffer;
    const wanted = stream && !done && !this.halted && !this.#hasEnough();
    this.#askedAt = wanted ? performance.now() : 0;
    if (wanted) this.send("want", { stream, chunk: chunks, at: Date.now() });
  }

  /** Whether the frames still to be played will last as long as a crowded server asks. */
  #hasEnough() {
    const { ahead, pace } = this.message;
    if (!ahead) return false;
    const left = this.buffer.frames.slice(Math.floor(this.#position) + 1);
    const holds = left.reduce((sum, frame) => sum + (frame.hold ?? 1), 0);
    return holds / (this.speed * pace) > ahead;
  }

  /** @param {Pick | null} pick */
  #pick(pick) {
    if (pick) this.seek(this.index);
    this.element.ariaBusy = "true";
    this.#pickedAt = Date.now();
    this.send("pick", pick && { ...pick, run: this.message.run, at: this.#pickedAt });
  }
}
