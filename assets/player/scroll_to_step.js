/** Scrolls to the top when a lesson's step changes. On a phone, Next is at the foot of the page. */

/** @param {{data: {step: string}}} component */
export default function ({ data }) {
  const before = document.body.dataset.step ?? data.step;
  document.body.dataset.step = data.step;
  if (before === data.step) return;
  // The dashboard scrolls its main element, and the static site the window.
  document.querySelector("[data-testid=stMain]")?.scrollTo(0, 0);
  scrollTo(0, 0);
}
