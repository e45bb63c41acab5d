import type { JSX } from "preact";
import { apiRoot, send } from "../api/client";
import { number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { attempt } from "../notices";
import { OutdatedNote } from "../widgets";

export function MonthScreen({ load: { month } }: OfLoad): JSX.Element {
  const job = month.planned.value?.job;
  if (job?.state !== "done") {
    const { planned: done = 0, shipments: all } = job?.progress ?? {};
    return (
      <main class="row verdict searching">
        <progress value={done} max={all} />
        <span role="status">
          {all === undefined
            ? say("Waiting for its turn…", "Aguardando a vez…")
            : say(
                `${number(done)} of ${number(all)} shipments have a plan. Looking for cheaper ones…`,
                `${number(done)} de ${number(all)} remessas têm plano. Buscando outros mais baratos…`,
              )}
        </span>
        <button disabled={!job} onClick={() => attempt(send("POST", `jobs/${job?.id}/stop`))}>
          {say("Stop", "Parar")}
        </button>
      </main>
    );
  }
  const files = `${apiRoot}jobs/${job.id}/files/`;
  return (
    <main class="stack">
      {month.isOutdated.value && <OutdatedNote />}
      <div class="row">
        <a class="button primary" href={`${files}summary.xlsx`} download="summary.xlsx">
          {say("Download the summary", "Baixar o resumo")}
        </a>
        <a class="button" href={`${files}index.html`} target="_blank">
          {say("Open in a tab, to print", "Abrir em outra aba, para imprimir")}
        </a>
        <span class="hint">
          {say(
            "These results last an hour, and Save keeps only the table, so download them. To edit one shipment, choose it under Order.",
            "Estes resultados duram uma hora, e Salvar guarda só a tabela, então baixe-os. Para editar uma remessa, escolha-a em Pedido.",
          )}
        </span>
      </div>
      <iframe id="month" src={`${files}index.html`} title={say("The savings", "A economia")} />
    </main>
  );
}
