// The loader's view: one truck, for a phone or a tablet.
import { effect } from "@preact/signals";
import { render } from "preact";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Dock } from "../app/api/types";
import { chooseLanguage, language, say } from "../app/language";
import { find } from "../viewer/page";
import "./loader.css";
import type { Sheet } from "./sheet";
import { connection, refusedTicks, reportChangesRead, sheet, synchronise, ticks } from "./ticks";
import { Markup, WallView } from "./wall";

function untoldWords({ code, loaded, shorts }: Dock): string {
  const missing = shorts.map((it) =>
    say(` Step ${it.step} is ${it.count} short.`, ` Faltam ${it.count} no passo ${it.step}.`),
  );
  return (
    say(
      `The office has not had your last ticks. Tell it that revision ${code} is loaded up to step ${loaded}.`,
      `O escritório não recebeu as últimas marcas. Avise que a revisão ${code} está carregada até o passo ${loaded}.`,
    ) + missing.join("")
  );
}

function Notes(): JSX.Element {
  const now = ticks.value;
  const untold =
    refusedTicks.value ?? (connection.value === "ended" && now?.touched ? now : undefined);
  const notes = [
    connection.value === "ended" &&
      say(
        "This link has expired, or its truck has gone. Ask the office for a new one.",
        "Este link expirou, ou o caminhão já saiu. Peça outro ao escritório.",
      ),
    connection.value === "lost" &&
      say(
        "No connection. Go on: your ticks are kept, and are sent when it is back.",
        "Sem conexão. Continue: as marcas ficam guardadas, e são enviadas quando ela voltar.",
      ),
    untold && untoldWords(untold),
    now?.must_wait &&
      say(
        "The office has changed this load. Stop, and wait for the new plan.",
        "O escritório alterou esta carga. Pare, e aguarde o novo plano.",
      ),
    now?.has_changed_orders &&
      !now.must_wait &&
      say(
        "An order of this truck has changed. Ask the office before you go on.",
        "Um pedido deste caminhão mudou. Consulte o escritório antes de continuar.",
      ),
    !now?.must_wait &&
      now?.shorts.length &&
      say(
        "Put nothing on a gap that a short pick leaves. The office can send a new plan.",
        "Não ponha nada sobre o vão de uma falta. O escritório pode enviar um novo plano.",
      ),
  ];
  return (
    <div role="status">
      {notes.filter(Boolean).map((it) => (
        <p class="warning">{it}</p>
      ))}
      {refusedTicks.value && (
        <button onClick={() => (refusedTicks.value = null)}>
          {say("The office has been told", "O escritório foi avisado")}
        </button>
      )}
    </div>
  );
}

/** Its screens are the changes, if it has any, the overview, and then each wall. */
function Truck({ shown, now }: { shown: Sheet; now: Dock }): JSX.Element {
  const [changes, overview] = [-2, -1];
  const { walls, steps, code } = shown;
  const nextWall = walls.findIndex((it) => it.lines.some(({ step = 0 }) => step > now.loaded));
  const goesOnAt = nextWall < 0 ? walls.length - 1 : nextWall;
  const readKey = `changes ${location.hash}`;
  const [screen, setScreen] = useState(() => {
    if (shown.changes && localStorage.getItem(readKey) !== code) return changes;
    return now.loaded > 0 ? goesOnAt : overview;
  });
  const turnTo = (to: number): void => {
    localStorage.setItem(readKey, code);
    if (screen === changes) reportChangesRead();
    setScreen(Math.min(to, walls.length - 1));
  };
  useLayoutEffect(() => {
    if (screen !== goesOnAt) scrollTo(0, 0);
    else document.querySelector(".next")?.scrollIntoView({ block: "end" });
  }, [screen]);
  const wall = walls[screen];
  return (
    <>
      <Markup of={shown.definitions} />
      {screen === changes && (
        <p class="warning">
          {say("The plan has changed. Do this first.", "O plano mudou. Faça isto primeiro.")}
        </p>
      )}
      {wall ? (
        <WallView sheet={shown} wall={wall} ticks={now} onDone={() => turnTo(screen + 1)} />
      ) : (
        <Markup of={screen === changes ? shown.changes : shown.overview} />
      )}
      <footer>
        <button
          disabled={screen === (shown.changes ? changes : overview)}
          onClick={() => turnTo(screen - 1)}
        >
          {say("Back", "Voltar")}
        </button>
        <p id="progress">
          {now.loaded === steps.length
            ? say("All aboard", "Tudo a bordo")
            : say(
                `${now.loaded} of ${steps.length} steps`,
                `${now.loaded} de ${steps.length} passos`,
              )}
          <progress value={now.loaded} max={steps.length} />
        </p>
        <button
          class="primary"
          disabled={screen === walls.length - 1}
          onClick={() => turnTo(wall ? screen + 1 : goesOnAt)}
        >
          {wall ? say("Next wall", "Próxima parede") : say("Load", "Carregar")}
        </button>
      </footer>
    </>
  );
}

function Loader(): JSX.Element {
  const [shown, now] = [sheet.value, ticks.value];
  const isOpen = connection.value !== "ended" && !now?.must_wait && shown?.code === now?.code;
  const switchLanguage = (): void => {
    chooseLanguage(language.value === "en" ? "pt" : "en");
    void synchronise();
  };
  return (
    <main>
      <header>
        <h1>
          {shown?.title ?? "Estiva"} <small>{shown?.code}</small>
        </h1>
        <button onClick={switchLanguage}>{say("Português", "English")}</button>
      </header>
      <Notes />
      {isOpen && shown && now && <Truck key={shown.code} shown={shown} now={now} />}
    </main>
  );
}

const millisecondsApart = 3000;
effect(() => {
  find("#sheet-style", HTMLStyleElement).textContent = sheet.value?.style ?? "";
});
// Another truck's code may be scanned into the same tab.
addEventListener("hashchange", () => location.reload());
addEventListener("online", () => void synchronise());
setInterval(() => void synchronise(), millisecondsApart);
render(<Loader />, find("#loader", HTMLElement));
void synchronise();
