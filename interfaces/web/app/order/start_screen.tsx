import type { JSX } from "preact";
import { say } from "../language";
import { startLoad } from "../loads/opening";
import { SavedLoads } from "../loads/saved_loads";
import { attempt } from "../notices";
import { blankTables } from "../tables/fields";
import { FileButton } from "../tables/file_button";
import { examples } from "./examples";

export function StartScreen(): JSX.Element {
  return (
    <main class="stack narrow">
      <section class="drop">
        <h2>{say("Drop an order here", "Solte um pedido aqui")}</h2>
        <p>
          {say(
            "An Excel workbook or a CSV file, as you have it, with a row for each product.",
            "Uma pasta do Excel ou um arquivo CSV, do jeito que está, com uma linha por produto.",
          )}
        </p>
        <div class="row">
          <FileButton
            isPrimary
            label={say("Choose a file", "Escolher um arquivo")}
            onFile={startLoad}
          />
          <button onClick={() => attempt(startLoad(blankTables.boxes(), ""))}>
            {say("Type the rows", "Digitar as linhas")}
          </button>
        </div>
        <textarea
          id="paste"
          rows={1}
          value=""
          aria-label={say("Paste cells", "Colar células")}
          onInput={(event) => (event.currentTarget.value = "")}
          placeholder={say(
            "Or copy cells in Excel, with their headers, and paste them here",
            "Ou copie células no Excel, com os cabeçalhos, e cole aqui",
          )}
        />
      </section>
      <div class="row">
        <span class="hint">{say("Try an example:", "Experimente um exemplo:")}</span>
        {examples().map(({ title, file, more }) => (
          <button onClick={() => attempt(startLoad(file, title, more))}>{title}</button>
        ))}
      </div>
      <SavedLoads most={5} />
    </main>
  );
}
