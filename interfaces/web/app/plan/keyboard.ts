import { Vector3 } from "three";
import { arrowKeys } from "../../viewer/camera";
import type { Camera } from "../../viewer/camera";
import type { Load } from "../loads/load";
import { selectBlock, selectPile, setAside, step, tip, toggleKept, turn } from "./edits";
import type { Scene } from "./scene";

/** An arrow moves the selection along whichever of the truck's axes runs that way on screen. */
function onArrow(load: Load, camera: Camera, right: number, up: number, isFine: boolean): void {
  const toRight = new Vector3(1, 0, 0).applyQuaternion(camera.lens.quaternion);
  const isLengthwise = Math.abs(toRight.x) >= Math.abs(toRight.y);
  const [x, y] = isLengthwise ? [Math.sign(toRight.x), 0] : [0, Math.sign(toRight.y)];
  const [alongX, alongY] = [right * x - up * y, right * y + up * x];
  step(load, alongX !== 0 ? 0 : 1, alongX + alongY, isFine);
}

/** Through the boxes that are shown, in loading order. */
function selectNext({ visible, load: { selection } }: Scene, direction: 1 | -1): void {
  const items = visible.value.map((it) => it.item);
  const at = items.findIndex((it) => it === selection.items.value[0]);
  const next = items.at((at < 0 ? Math.min(0, direction) : at + direction) % items.length);
  selection.select(next ? [next] : []);
}

export function onStageKey(event: KeyboardEvent, scene: Scene, camera: Camera): void {
  const { load } = scene;
  const moves = arrowKeys((right, up) => onArrow(load, camera, right, up, event.shiftKey));
  camera.onKey(event, {
    ...(load.selection.items.value.length > 0 && moves),
    pageup: () => step(load, 2, 1),
    pagedown: () => step(load, 2, -1),
    n: () => selectNext(scene, 1),
    p: () => selectNext(scene, -1),
    b: () => selectBlock(load),
    a: () => selectPile(load),
    r: () => turn(load),
    t: () => tip(load),
    f: () => toggleKept(load),
    delete: () => setAside(load),
    backspace: () => setAside(load),
    escape: () => load.selection.select([]),
  });
}

/** These work anywhere on the plan's screen, except where text is typed. */
export function onHistoryKey(event: KeyboardEvent, { history, search }: Load): void {
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
  const isMeant = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
  if (!isMeant || isTyping || search.running.value) return;
  event.preventDefault();
  history.go(key === "y" || event.shiftKey ? 1 : -1);
}
