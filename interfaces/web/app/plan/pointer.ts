// Selecting and dragging by mouse or touch. Any other drag is left to the camera.
import { Plane, Vector3 } from "three";
import type { Stage } from "../../viewer/stage";
import { ticksAUnit } from "./draft";
import type { Item } from "./draft";
import { mayMove, place, selectBlock } from "./edits";
import { dragged } from "./geometry";
import { search } from "./planning";
import { box3Of, dragging, shown, visibleParcels } from "./scene";
import {
  aroundSelection,
  fineStep,
  openPallet,
  select,
  selectedKeys,
  selection,
} from "./selection";

const mostPixelsInATap = 6;
const snapPixels = 9;

function itemUnder(event: MouseEvent, stage: Stage): Item | undefined {
  if (openPallet.value || search.value) return undefined;
  const solid = visibleParcels.value.filter((_, i) => !shown.value[i]?.isGhost);
  return stage.pick(event, solid)?.item;
}

/** Gives the selection where the pointer has it, or undefined if it cannot tell. */
function dragFrom(
  start: PointerEvent,
  item: Item,
  stage: Stage,
  canvas: HTMLCanvasElement,
): (event: PointerEvent) => Item[] | undefined {
  const { lens } = stage.camera;
  const sight = lens.getWorldDirection(new Vector3());
  const held = stage.rayThrough(start).intersectBox(box3Of(item), new Vector3()) ?? new Vector3();
  // Seen from the side, the floor is a line, and a box can only move along it.
  const normal = Math.abs(sight.z) > 0.15 ? new Vector3(0, 0, 1) : sight.setZ(0).normalize();
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal, held);
  const reach =
    (snapPixels * ticksAUnit * (lens.right - lens.left)) / lens.zoom / canvas.clientWidth;
  const [items, around] = [selection.value, aroundSelection()];
  return (event) => {
    const shift = stage
      .rayThrough(event)
      .intersectPlane(plane, new Vector3())
      ?.sub(held)
      .multiplyScalar(ticksAUnit);
    return shift && dragged(items, [shift.x, shift.y, 0], around, reach, fineStep());
  };
}

/** `frame` holds the canvas, so it hears of a press before the camera does. */
export function followPointer(frame: HTMLElement, canvas: HTMLCanvasElement, stage: Stage): void {
  let press:
    | {
        event: PointerEvent;
        item?: Item;
        holdsItem: boolean;
        hasMoved?: boolean;
        drag?: ReturnType<typeof dragFrom>;
      }
    | undefined;

  frame.addEventListener(
    "pointerdown",
    (event) => {
      if (event.target !== canvas) return;
      dragging.value = press = undefined;
      if (!event.isPrimary || event.button !== 0) return;
      const item = itemUnder(event, stage);
      // A finger moves only what it has selected, since it is also the way to turn the view.
      const holdsItem =
        item !== undefined && (event.pointerType !== "touch" || selectedKeys.value.has(item.key));
      press = { event, item, holdsItem };
      canvas.focus({ preventScroll: true });
      if (!holdsItem) return;
      event.stopPropagation();
      canvas.setPointerCapture(event.pointerId);
    },
    { capture: true },
  );

  canvas.addEventListener("pointermove", (event) => {
    if (event.buttons === 0) canvas.style.cursor = itemUnder(event, stage) ? "grab" : "";
    if (!press || !event.isPrimary) return;
    if (!press.hasMoved) {
      if (Math.hypot(event.x - press.event.x, event.y - press.event.y) <= mostPixelsInATap) return;
      press.hasMoved = true;
      if (!press.item || !press.holdsItem) return;
      if (!selectedKeys.value.has(press.item.key)) select([press.item]);
      if (mayMove()) press.drag = dragFrom(press.event, press.item, stage, canvas);
    }
    dragging.value = press.drag?.(event) ?? dragging.value;
  });

  canvas.addEventListener("pointerup", (event) => {
    if (dragging.value) place(dragging.value);
    if (press && !press.hasMoved) {
      const { item } = press;
      const others = event.shiftKey || event.ctrlKey ? selection.value : [];
      select(
        !item
          ? others
          : others.includes(item)
            ? others.filter((it) => it !== item)
            : [...others, item],
      );
    }
    dragging.value = press = undefined;
  });
  canvas.addEventListener("pointercancel", () => (dragging.value = press = undefined));
  canvas.addEventListener("dblclick", selectBlock);
}
