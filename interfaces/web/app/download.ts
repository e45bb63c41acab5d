// Hands a file that the page holds to the browser, to be saved.
import { say } from "./language";

const millisecondsKept = 60_000;

/** Chrome blocks the page's own downloads over plain HTTP, so the server has a page for those. */
function saveInFrame(name: string, content: Blob): void {
  const frame = Object.assign(document.createElement("iframe"), { hidden: true });
  frame.sandbox.add("allow-scripts", "allow-downloads");
  frame.src = "download.html";
  frame.addEventListener("load", () => frame.contentWindow?.postMessage({ name, content }, "*"), {
    once: true,
  });
  document.body.append(frame);
  setTimeout(() => frame.remove(), millisecondsKept);
}

export function saveFile(title: string, ending: string, content: Blob): void {
  const stem = title.replace(/[\p{C}\\/:*?"<>|]/gu, "_").replace(/^[. ]+/, "");
  const name = (stem || say("load", "carga")) + ending;
  // Firefox saves a page's own downloads, but not those of such a frame.
  if (!isSecureContext && navigator.userAgent.includes("Chrome/"))
    return saveInFrame(name, content);
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), millisecondsKept);
}
