/**
 * The cloud generators, as a rescaling of draws that Python has made. Nothing here is random, so
 * the drops are the very ones that `dnaviz.Cloud` gives for the same seed.
 */

/** @import { Cloud, Draws } from "./types.js" */

/**
 * @param {number} count
 * @param {(i: number) => number} make
 */
export const series = (count, make) => Float64Array.from({ length: count }, (_, i) => make(i));

/**
 * En′ of drop `i`.
 * @param {Cloud} cloud
 * @param {Draws} draws
 * @param {number} i
 */
export const ownEntropy = ({ en, he }, { noise }, i) => en + he * noise[i];

/**
 * @param {number} distance
 * @param {number} width
 */
const certainty = (distance, width) =>
  distance === 0 ? 1 : Math.exp(-0.5 * (distance / width) ** 2);

/**
 * @param {Cloud} cloud
 * @param {Draws} draws
 * @param {number} count
 */
export function forward(cloud, draws, count) {
  const entropy = series(count, (i) => ownEntropy(cloud, draws, i));
  const distance = series(count, (i) => entropy[i] * draws.widths[i]);
  return {
    x: distance.map((one) => cloud.ex + one),
    y: distance.map((one, i) => certainty(one, entropy[i])),
  };
}

/**
 * @param {Cloud} cloud
 * @param {Draws} draws
 * @param {number} count
 * @param {number} x
 */
export const xCondition = (cloud, draws, count, x) => ({
  x: series(count, () => x),
  y: series(count, (i) => certainty(x - cloud.ex, ownEntropy(cloud, draws, i))),
});

/**
 * @param {Cloud} cloud
 * @param {Draws} draws
 * @param {number} count
 * @param {number} mu
 */
export function yCondition(cloud, draws, count, mu) {
  const reach = Math.sqrt(-2 * Math.log(mu));
  return {
    x: series(count, (i) => cloud.ex + draws.sides[i] * ownEntropy(cloud, draws, i) * reach),
    y: series(count, () => mu),
  };
}

/**
 * The bell curve of this width; nothing, if the width is below zero.
 * @param {number} center
 * @param {number} width
 */
export function bell(center, width) {
  const widths = series(width < 0 ? 0 : 91, (i) => (i - 45) / 10);
  return { x: widths.map((z) => center + z * width), y: widths.map((z) => Math.exp(-0.5 * z * z)) };
}
