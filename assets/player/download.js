/** A chart as a file, in black on white whatever the page's theme, for a paper or a slide. */

const SIZE = { width: 760, height: 400 };
/** At that size in print, this gives over 300 dots an inch. */
const PNG_SCALE = 4;

/**
 * @param {{data: any[], layout: any}} figure With its channels filled in.
 * @param {any} template The light one.
 * @param {"svg" | "png"} format
 * @param {string} filename
 */
export function download({ data, layout }, template, format, filename) {
  const paper = { template, paper_bgcolor: "white", margin: { l: 64, r: 24, t: 40, b: 52 } };
  const options = { format, filename, scale: format === "png" ? PNG_SCALE : 1, ...SIZE };
  return Plotly.downloadImage({ data, layout: { ...layout, ...paper } }, options);
}
