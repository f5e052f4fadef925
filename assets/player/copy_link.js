/** A button that copies a link, beside the link itself. It stands alone, without the player. */

/** @param {{parentElement: HTMLElement, data: Record<string, string>}} component */
export default function ({ parentElement, data }) {
  const row = document.createElement("div");
  const button = row.appendChild(document.createElement("button"));
  const box = row.appendChild(document.createElement("input"));
  row.className = "copy-link";
  Object.assign(box, { readOnly: true, ariaLabel: data.label });
  const link = new URL(`?${data.query}`, location.href);
  if (["localhost", "127.0.0.1", "[::1]"].includes(link.hostname)) {
    if (data.classroom) link.host = new URL(data.classroom).host;
    else row.appendChild(document.createElement("small")).textContent = data.local;
  }
  box.value = link.href;
  box.onfocus = () => box.select();
  Object.assign(button, { type: "button", textContent: data.copy, ariaLive: "polite" });
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(box.value);
    } catch {
      // A page that is served over a classroom's network has no clipboard but this older one.
      box.select();
      if (!document.execCommand("copy")) return;
    }
    button.textContent = data.copied;
  };
  parentElement.querySelector(".copy-link")?.remove();
  parentElement.append(row);
}
