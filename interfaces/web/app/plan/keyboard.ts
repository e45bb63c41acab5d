import { Vector3 } from "three";
import type { Camera } from "../../viewer/camera";
import { selectBlock, selectPile, setAside, step, tip, togglePins, turn } from "./edits";
import { goThroughHistory } from "./history";
import { search } from "./planning";
import { visibleParcels } from "./scene";
import { select, selection } from "./selection";

/** With a selection, an arrow moves it along whichever of the truck's axes runs that way on screen. */
function onArrow(camera: Camera, right: number, up: number, isFine: boolean): void {
  const angle = Math.PI / 18;
  if (selection.value.length === 0) return camera.turn(right * angle, up * angle);
  const toRight = new Vector3(1, 0, 0).applyQuaternion(camera.lens.quaternion);
  const isLengthwise = Math.abs(toRight.x) >= Math.abs(toRight.y);
  const [x, y] = isLengthwise ? [Math.sign(toRight.x), 0] : [0, Math.sign(toRight.y)];
  const [alongX, alongY] = [right * x - up * y, right * y + up * x];
  step(alongX !== 0 ? 0 : 1, alongX + alongY, isFine);
}

/** Through the boxes that are shown, in loading order. */
function selectNext(direction: 1 | -1): void {
  const items = visibleParcels.value.map((it) => it.item);
  const at = items.findIndex((it) => it === selection.value[0]);
  const next = items.at((at < 0 ? Math.min(0, direction) : at + direction) % items.length);
  select(next ? [next] : []);
}

export function onStageKey(event: KeyboardEvent, camera: Camera): void {
  const isFine = event.shiftKey;
  const actions: Record<string, () => void> = {
    arrowleft: () => onArrow(camera, -1, 0, isFine),
    arrowright: () => onArrow(camera, 1, 0, isFine),
    arrowup: () => onArrow(camera, 0, 1, isFine),
    arrowdown: () => onArrow(camera, 0, -1, isFine),
    pageup: () => step(2, 1),
    pagedown: () => step(2, -1),
    "+": () => camera.zoom(1.2),
    "=": () => camera.zoom(1.2),
    "-": () => camera.zoom(1 / 1.2),
    n: () => selectNext(1),
    p: () => selectNext(-1),
    b: selectBlock,
    a: selectPile,
    r: turn,
    t: tip,
    f: () => togglePins(selection.value),
    delete: setAside,
    backspace: setAside,
    escape: () => select([]),
  };
  const action = actions[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

/** These work anywhere on the plan's screen, except where text is typed. */
export function onHistoryKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (!(event.ctrlKey || event.metaKey) || isTyping || search.value || (key !== "z" && key !== "y"))
    return;
  event.preventDefault();
  goThroughHistory(key === "y" || event.shiftKey ? 1 : -1);
}
