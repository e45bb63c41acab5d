/** A short name for a value, by FNV-1a on two words. A browser has no hash of its own over HTTP. */
export function digestOf(value: unknown): string {
  const text = JSON.stringify(value);
  let [forward, backward] = [0x811c9dc5, 0x811c9dc5];
  for (let i = 0; i < text.length; ++i) {
    forward = Math.imul(forward ^ text.charCodeAt(i), 0x01000193);
    backward = Math.imul(backward ^ text.charCodeAt(text.length - 1 - i), 0x01000193);
  }
  return [forward, backward].map((it) => (it >>> 0).toString(16).padStart(8, "0")).join("");
}
