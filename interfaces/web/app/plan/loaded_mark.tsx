// The buttons that say how far the shown truck has been loaded.
import type { JSX } from "preact";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { markLoaded } from "./edits";

type Props = OfLoad & { step: number };

export function LoadedButton({ load, step }: Props): JSX.Element {
  const { history, selection, search } = load;
  const isSo = selection.inTruck.value.every(
    (it) => Boolean(it.isAboard) === (history.steps.value.get(it.key) ?? 1) <= step,
  );
  const isReady = history.judged.value?.valid && !search.running.value;
  return (
    <button
      disabled={!isReady || isSo}
      title={say(`Steps 1 to ${step} are aboard`, `Os passos 1 a ${step} estão a bordo`)}
      onClick={() => markLoaded(load, step)}
    >
      {say("Loaded up to here", "Carregado até aqui")}
    </button>
  );
}

export function LoadedMark(props: Props): JSX.Element {
  const { selection, search } = props.load;
  return (
    <fieldset class="row" id="loaded" disabled={search.running.value !== undefined}>
      <LoadedButton {...props} />
      {selection.inTruck.value.some((it) => it.isAboard) && (
        <button class="link" onClick={() => markLoaded(props.load, 0)}>
          {say("Clear the mark", "Limpar a marca")}
        </button>
      )}
    </fieldset>
  );
}
