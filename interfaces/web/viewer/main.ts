// Starts the viewer, and ties the pointer, the keys and the buttons to it. Without WebGL the page
// stays as it was written.
import { views } from "./camera";
import type { Plan } from "./data";
import { find } from "./page";
import { Stage } from "./stage";
import { Viewer } from "./viewer";

function followPointer(canvas: HTMLCanvasElement, stage: Stage, viewer: Viewer): void {
  const mostPixelsInATap = 8;
  let pressed = { x: 0, y: 0 };
  canvas.addEventListener("pointerdown", ({ x, y }) => (pressed = { x, y }));
  canvas.addEventListener("pointerup", (event) => {
    const moved = Math.hypot(event.x - pressed.x, event.y - pressed.y);
    if (moved > mostPixelsInATap) return;
    viewer.select(stage.pick(event, viewer.solid));
    viewer.openSelected();
  });
  canvas.addEventListener("pointermove", (event) => {
    if (event.buttons === 0) viewer.select(stage.pick(event, viewer.solid));
  });
  canvas.addEventListener("mouseleave", () => viewer.select());
}

function followKeys(canvas: HTMLCanvasElement, { camera }: Stage, viewer: Viewer): void {
  const actions = {
    n: () => viewer.selectNext(1),
    p: () => viewer.selectNext(-1),
    enter: () => viewer.openSelected(),
    escape: () => viewer.select(),
  };
  canvas.addEventListener("keydown", (event) => camera.onKey(event, actions));
}

function followButtons(section: HTMLElement, { camera }: Stage, viewer: Viewer): void {
  for (const [name, from] of Object.entries(views)) {
    find(`[data-view="${name}"]`, HTMLElement).addEventListener("click", () => camera.look(from));
  }
  for (const it of document.querySelectorAll<HTMLElement>("[data-zoom]")) {
    it.addEventListener("click", () => camera.zoom(Number(it.dataset.zoom)));
  }
  for (const it of document.querySelectorAll<HTMLElement>("[data-truck]")) {
    it.hidden = false;
    it.addEventListener("click", () => {
      viewer.showTruck(Number(it.dataset.truck) - 1);
      section.scrollIntoView();
      section.querySelector("canvas")?.focus({ preventScroll: true });
    });
  }
}

function start(): void {
  const canvas = find("#stage canvas", HTMLCanvasElement);
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) return;
  const section = find("#viewer", HTMLElement);
  const stage = new Stage(canvas, context);
  const viewer = new Viewer(JSON.parse(find("#plan", HTMLScriptElement).text) as Plan, stage);
  followPointer(canvas, stage, viewer);
  followKeys(canvas, stage, viewer);
  followButtons(section, stage, viewer);
  section.hidden = false;
  find("#no-viewer", HTMLElement).hidden = true;
}

start();
