// Says where a file is read as an earlier one was, against what its own cells suggest.
import type { JSX } from "preact";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { wordsFor } from "../tables/questions";
import { withoutAnswer } from "../tables/table";

export function Recalled({ load: { order } }: OfLoad): JSX.Element | null {
  const { recalled = [], answers } = order.current.value;
  const held = recalled.filter((it) => answers[it.option]?.includes(it.value ?? ""));
  if (held.length === 0) return null;
  return (
    <section class="card warnings" id="recalled">
      <h3>{say("Read as the last such file was", "Lido como o último arquivo igual")}</h3>
      <p>
        {say(
          "By its own cells, this file would be read otherwise. Check the totals.",
          "Só pelas suas células, este arquivo seria lido de outro jeito. Confira os totais.",
        )}
      </p>
      {held.map((choice) => (
        <div class="row">
          <b>{wordsFor(choice, [], order.reading.value?.sheets ?? [])}</b>
          <button onClick={() => order.changeTable((it) => withoutAnswer(it, choice))}>
            {say("Go by this file alone", "Ler só por este arquivo")}
          </button>
        </div>
      ))}
    </section>
  );
}
