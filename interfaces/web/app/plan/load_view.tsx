// The 3D view of one truck, with the controls of what it shows.
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Vector3 } from "three";
import { views } from "../../viewer/camera";
import type { Triple } from "../../viewer/data";
import { Stage } from "../../viewer/stage";
import { count, number, say } from "../language";
import { boundsOf } from "./geometry";
import { latest } from "./history";
import { onStageKey } from "./keyboard";
import { followPointer } from "./pointer";
import {
  box3Of,
  colourOfStop,
  dragging,
  faultyKeys,
  hiddenLast,
  hiddenStops,
  hold,
  items,
  marks,
  productColours,
  shown,
} from "./scene";
import { boxOf, openPallet, selection, truckIndex } from "./selection";

/** More from the side than the report's, so that a trailer fills a wide, low stage. */
const editingViews = { ...views, corner: [0.45, -1, 0.42] as Triple };

/** A browser allows only a few WebGL contexts, so one canvas serves every showing of this view. */
const canvas = document.createElement("canvas");
const frame = document.createElement("div");
let made: { stage?: Stage } | undefined;

function theStage(): Stage | undefined {
  if (made) return made.stage;
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  const stage = context ? new Stage(canvas, context) : undefined;
  made = { stage };
  if (!stage) return undefined;
  Object.assign(canvas, { tabIndex: 0, role: "application" });
  frame.append(canvas);
  followPointer(frame, canvas, stage);
  canvas.addEventListener("keydown", (event) => onStageKey(event, stage.camera));
  stage.onDraw = () => {
    const chosen = dragging.peek() ?? selection.peek();
    const place = chosen.length > 0 ? box3Of(boundsOf(chosen)) : undefined;
    stage.placeTag("#selected", place?.getCenter(new Vector3()).setZ(place.max.z), true);
    canvas.dataset.faulty = String(
      items.peek().filter((it) => faultyKeys.peek().has(it.key)).length,
    );
  };
  return stage;
}

/** Returns the function that ends it. */
function keepDrawn(stage: Stage): () => void {
  let drawn: typeof hold.value;
  return effect(() => {
    const isSameHold = String(hold.value?.hold) === String(drawn?.hold);
    if (hold.value && hold.value !== drawn) stage.setTruck(hold.value, isSameHold);
    if (hold.value && !isSameHold) stage.camera.look(editingViews.corner);
    drawn = hold.value;
    stage.show(drawn ? shown.value : [], []);
  });
}

function Swatch({ colour }: { colour: string }): JSX.Element {
  return <i class="swatch" style={{ background: colour }} />;
}

function Legend(): JSX.Element {
  if (openPallet.value) {
    return (
      <div class="row legend">
        {[...productColours.value].map(([id, colour]) => (
          <span>
            <Swatch colour={colour} />
            {`${number(items.value.filter((it) => it.id === id).length)} × ${id}`}
          </span>
        ))}
      </div>
    );
  }
  const clients = new Map<number, Set<string>>();
  for (const { stop = 1, client = "" } of items.value.flatMap((it) => boxOf(it) ?? []))
    clients.set(stop, (clients.get(stop) ?? new Set<string>()).add(client));
  const toggle = (stop: number): void => {
    const hidden = new Set(hiddenStops.value);
    if (!hidden.delete(stop)) hidden.add(stop);
    hiddenStops.value = hidden;
  };
  const { faults = [], hazards = [] } = latest.value?.judgement ?? {};
  return (
    <div class="row legend">
      {[...clients]
        .sort(([a], [b]) => a - b)
        .map(([stop, names]) => (
          <button
            class="chip"
            aria-pressed={!hiddenStops.value.has(stop)}
            title={say("Hide or show this stop", "Ocultar ou mostrar esta parada")}
            onClick={() => toggle(stop)}
          >
            <Swatch colour={colourOfStop(stop)} />
            {[
              say(`Stop ${stop}`, `Parada ${stop}`),
              ...[...names].filter(Boolean).slice(0, 2),
            ].join(" · ")}
          </button>
        ))}
      {faults.length > 0 && (
        <span>
          <Swatch colour={marks.fault} />
          {say("Fault", "Falha")}
        </span>
      )}
      {hazards.length > 0 && (
        <span>
          <Swatch colour={marks.hazard} />
          {say("Hazard", "Risco")}
        </span>
      )}
      {items.value.some((it) => it.isPinned) && (
        <span>
          <Swatch colour={marks.pin} />
          {say("Darker: pinned", "Mais escura: fixada")}
        </span>
      )}
    </div>
  );
}

export function LoadView(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const stage = theStage();
  useLayoutEffect(() => {
    holder.current?.replaceChildren(frame);
    return stage && keepDrawn(stage);
  }, []);
  useEffect(() => {
    hiddenLast.value = 0;
    hiddenStops.value = new Set();
  }, [truckIndex.value, openPallet.value?.id]);
  if (!stage)
    return (
      <p class="card warnings">
        {say(
          "This browser has no WebGL, so it cannot show or edit the load in 3D. The printed sheets have the whole plan.",
          "Este navegador não tem WebGL, então não mostra nem edita a carga em 3D. As folhas impressas têm o plano inteiro.",
        )}
      </p>
    );

  canvas.ariaLabel = say("The load in 3D", "A carga em 3D");
  const viewNames = {
    corner: "3D",
    side: say("Side", "Lado"),
    top: say("Top", "Topo"),
    door: say("Door", "Porta"),
  };
  const all = items.value.length;
  const loaded = Math.max(0, all - hiddenLast.value);
  const chosen = selection.value.length;
  return (
    <>
      <div id="stage">
        <div ref={holder} />
        <span id="cab" class="tag" hidden>
          {hold.value?.isContainer ? say("Front", "Frente") : say("Cab", "Cabine")}
        </span>
        <span id="door" class="tag" hidden>
          {say("Door", "Porta")}
        </span>
        <span id="selected" class="tag" hidden>
          {chosen > 1 ? count.boxes(chosen) : ""}
        </span>
        <div class="row views">
          {Object.entries(viewNames).map(([view, name]) => (
            <button onClick={() => stage.camera.look(editingViews[view as keyof typeof views])}>
              {name}
            </button>
          ))}
          <button aria-label={say("Zoom in", "Aproximar")} onClick={() => stage.camera.zoom(1.3)}>
            +
          </button>
          <button
            aria-label={say("Zoom out", "Afastar")}
            onClick={() => stage.camera.zoom(1 / 1.3)}
          >
            −
          </button>
        </div>
      </div>
      <label class="row slider hint">
        {say("Loading order", "Ordem de carregamento")}
        <input
          type="range"
          min={0}
          max={all}
          value={loaded}
          onInput={(event) => (hiddenLast.value = all - event.currentTarget.valueAsNumber)}
        />
        {`${number(loaded)} / ${number(all)}`}
      </label>
      <Legend />
    </>
  );
}
