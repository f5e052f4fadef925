/** A chart as a file, in black on white whatever the page's theme, for a paper or a slide. */

const SIZE = { width: 760, height: 420 };
/** At that size in print, this gives over 300 dots an inch. */
const PNG_SCALE = 4;

/**
 * @param {{data: any[], layout: any}} figure With its channels filled in.
 * @param {any} template The light one.
 * @param {"svg" | "png"} format
 * @param {string} filename
 * @param {string} caption Plain text.
 */
export function download({ data, layout }, template, format, filename, caption) {
  const text = caption.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  // A file cannot use the page's own font, and its text must be measured in the one that it has.
  const look = {
    font: { family: "Arial, sans-serif" },
    title: { text, x: 0.5, y: 0.97, font: { size: 15 } },
  };
  const paper = { template, paper_bgcolor: "white", margin: { l: 64, r: 24, t: 64, b: 52 } };
  const options = { format, filename, scale: format === "png" ? PNG_SCALE : 1, ...SIZE };
  return Plotly.downloadImage({ data, layout: { ...layout, ...paper, ...look } }, options);
}
