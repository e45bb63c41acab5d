// The 3D view of one truck, with the controls of what it shows.
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Vector3 } from "three";
import { views } from "../../viewer/camera";
import type { Triple } from "../../viewer/data";
import { Stage } from "../../viewer/stage";
import { boxName, count, number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { boundsOf } from "./geometry";
import { onStageKey } from "./keyboard";
import { LoadedMark } from "./loaded_mark";
import { followPointer } from "./pointer";
import { box3Of, marks, Scene } from "./scene";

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
  Object.assign(canvas, { tabIndex: 0, role: "application" });
  frame.append(canvas);
  return stage;
}

/** Gives the stage to the scene. Returns the function that takes it back. */
function present(scene: Scene, stage: Stage): () => void {
  const { hold, shown, items, faulty, dragging, load } = scene;
  const showing = new AbortController();
  const { signal } = showing;
  followPointer(frame, stage, scene, signal);
  canvas.addEventListener("keydown", (event) => onStageKey(event, scene, stage.camera), { signal });
  stage.onDraw = () => {
    const chosen = dragging.value ?? load.selection.items.value;
    const place = chosen.length > 0 ? box3Of(boundsOf(chosen)) : undefined;
    stage.placeTag("#selected", place?.getCenter(new Vector3()).setZ(place.max.z), true);
    canvas.dataset.faulty = String(items.value.filter((it) => faulty.value.has(it.key)).length);
  };
  let drawn: typeof hold.value;
  const stopDrawing = effect(() => {
    const isSameHold = String(hold.value?.hold) === String(drawn?.hold);
    if (hold.value && hold.value !== drawn) stage.setTruck(hold.value, isSameHold);
    if (hold.value && !isSameHold) stage.camera.look(editingViews.corner);
    drawn = hold.value;
    stage.show(drawn ? shown.value : [], []);
  });
  signal.addEventListener("abort", () => stopDrawing());
  return () => showing.abort();
}

function Swatch({ colour }: { colour: string }): JSX.Element {
  return <i class="swatch" style={{ background: colour }} />;
}

function Key({ colour, text }: { colour: string; text: string }): JSX.Element {
  return (
    <span>
      <Swatch colour={colour} />
      {text}
    </span>
  );
}

function Legend({ scene }: { scene: Scene }): JSX.Element[] | JSX.Element {
  const { items, hiddenStops, load } = scene;
  if (load.selection.pallet.value)
    return [...scene.productColours.value].map(([id, colour]) => {
      const copies = items.value.filter((it) => it.id === id).length;
      return <Key colour={colour} text={`${number(copies)} × ${boxName(id)}`} />;
    });
  const clients = new Map<number, Set<string>>();
  for (const { stop = 1, client = "" } of items.value.flatMap((it) => load.history.boxOf(it) ?? []))
    clients.set(stop, (clients.get(stop) ?? new Set<string>()).add(client));
  const toggle = (stop: number): void => {
    const hidden = new Set(hiddenStops.value);
    if (!hidden.delete(stop)) hidden.add(stop);
    hiddenStops.value = hidden;
  };
  const { faults = [], hazards = [] } = load.history.latest.value?.judgement ?? {};
  return (
    <>
      {[...clients]
        .sort(([a], [b]) => a - b)
        .map(([stop, names]) => (
          <button
            class="chip"
            aria-pressed={!hiddenStops.value.has(stop)}
            title={say("Hide or show this stop", "Ocultar ou mostrar esta parada")}
            onClick={() => toggle(stop)}
          >
            <Swatch colour={scene.colourOfStop(stop)} />
            {[
              say(`Stop ${stop}`, `Parada ${stop}`),
              ...[...names].filter(Boolean).slice(0, 2),
            ].join(" · ")}
          </button>
        ))}
      {faults.length > 0 && <Key colour={marks.fault} text={say("Fault", "Falha")} />}
      {hazards.length > 0 && <Key colour={marks.hazard} text={say("Hazard", "Risco")} />}
      {items.value.some((it) => it.isAboard) && (
        <Key colour={marks.aboard} text={say("Paler: aboard", "Mais clara: a bordo")} />
      )}
      {items.value.some((it) => it.isKept) && (
        <Key colour={marks.kept} text={say("Darker: pinned", "Mais escura: fixada")} />
      )}
    </>
  );
}

export function LoadView({ load }: OfLoad): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const scene = useMemo(() => new Scene(load), [load]);
  const { hold, hiddenLast, hiddenStops } = scene;
  const stage = theStage();
  useLayoutEffect(() => {
    holder.current?.replaceChildren(frame);
    return stage && present(scene, stage);
  }, [scene]);
  useEffect(() => {
    hiddenLast.value = 0;
    hiddenStops.value = new Set();
  }, [load.selection.truckIndex.value, load.selection.pallet.value?.id]);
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
  const all = scene.stepCount.value;
  const loaded = Math.max(0, all - hiddenLast.value);
  const chosen = load.selection.items.value.length;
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
      <div class="row">
        <label class="row slider hint">
          {load.selection.pallet.value
            ? say("Building order", "Ordem de montagem")
            : say("Loading, up to step", "Carregamento, até o passo")}
          <input
            type="range"
            min={0}
            max={all}
            value={loaded}
            onInput={(event) => (hiddenLast.value = all - event.currentTarget.valueAsNumber)}
          />
          {`${number(loaded)} / ${number(all)}`}
        </label>
        {!load.selection.pallet.value && <LoadedMark load={load} step={loaded} />}
      </div>
      <div class="row legend">
        <Legend scene={scene} />
      </div>
    </>
  );
}
