import type { JSX } from "preact";
import { apiRoot, send } from "../api/client";
import type { Job } from "../api/types";
import { number, say } from "../language";
import { attempt } from "../notices";
import { OutdatedNote } from "../plan/outdated";
import { isMonthOutdated } from "./month";

export function MonthScreen({ job }: { job: Job }): JSX.Element {
  const files = `${apiRoot}jobs/${job.id}/files/`;
  if (job.state !== "done") {
    const [done, all] = [job.progress?.planned ?? 0, job.progress?.shipments];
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
        <button onClick={() => attempt(send("POST", `jobs/${job.id}/stop`))}>
          {say("Stop", "Parar")}
        </button>
      </main>
    );
  }
  return (
    <main class="stack">
      {isMonthOutdated.value && <OutdatedNote />}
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
