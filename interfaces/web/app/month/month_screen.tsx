import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { apiRoot, stop } from "../api/client";
import type { Job } from "../api/types";
import { saveFile } from "../download";
import { number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { go } from "../navigation";
import { attempt } from "../notices";
import { OutdatedNote, Reconnecting } from "../widgets";

function Progress({ job }: { job?: Job }): JSX.Element {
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
        <Reconnecting />
      </span>
      <button disabled={!job} onClick={() => job && attempt(stop(job))}>
        {say("Stop", "Parar")}
      </button>
    </main>
  );
}

function Lost(): JSX.Element {
  return (
    <main>
      <section class="card warnings">
        <p>
          {say(
            "The server no longer has this result, since it was not saved or its load was deleted. The table is still here, so plan it again.",
            "O servidor não tem mais este resultado, pois não foi salvo ou a carga foi apagada. A tabela continua aqui, então planeje de novo.",
          )}
        </p>
        <button onClick={() => go("order")}>{say("Back to the order", "Voltar ao pedido")}</button>
      </section>
    </main>
  );
}

export function MonthScreen({ load }: OfLoad): JSX.Element {
  const { month } = load;
  const [running, result] = [month.running.value, month.result.value];
  useEffect(() => attempt(month.check()), []);
  if (running || !result) return <Progress job={running?.job} />;
  if (month.isLost.value) return <Lost />;
  const files = `${apiRoot}jobs/${result.job}/files/`;
  const download = async (path: string, title: string): Promise<void> =>
    saveFile(title, path.slice(path.lastIndexOf(".")), await month.file(path));
  // The browser may block the page's own links to its lists, as `saveFile` explains.
  const onClick = (event: Event): void => {
    const path = (event.target as Element).closest("a")?.getAttribute("href");
    if (!path?.startsWith("lists/")) return;
    event.preventDefault();
    attempt(download(path, decodeURIComponent(path.replace(/^lists\/|\.\w+$/g, ""))));
  };
  const title = `${load.name.value} ${say("(summary)", "(resumo)")}`;
  return (
    <main class="stack">
      {month.isOutdated.value && <OutdatedNote />}
      <div class="row">
        <button class="primary" onClick={() => attempt(download("summary.xlsx", title))}>
          {say("Download the summary", "Baixar o resumo")}
        </button>
        <a class="button" href={`${files}index.html`} target="_blank">
          {say("Open in a tab, to print", "Abrir em outra aba, para imprimir")}
        </a>
        <span class="hint">
          {say(
            "Save keeps these results with the table. To edit one shipment, choose it under Order.",
            "Salvar guarda estes resultados com a tabela. Para editar uma remessa, escolha-a em Pedido.",
          )}
        </span>
      </div>
      <iframe
        id="month"
        key={files}
        src={`${files}index.html`}
        title={say("The savings", "A economia")}
        onLoad={(event) => event.currentTarget.contentDocument?.addEventListener("click", onClick)}
      />
    </main>
  );
}
