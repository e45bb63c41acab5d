// Small parts that several screens have.
import type { JSX } from "preact";
import { number, say } from "./language";
import { attempt } from "./notices";

export type MenuEntry = [text: string, work: () => Promise<void> | void];

/** A list of buttons, since a select would act at the first arrow key. */
export function Menu(props: { label: string; entries: MenuEntry[]; isOff?: boolean }): JSX.Element {
  return (
    <details class="menu">
      <summary class="button">{props.label}</summary>
      <div onClick={(event) => event.currentTarget.parentElement?.removeAttribute("open")}>
        {props.entries.map(([text, work]) => (
          <button disabled={props.isOff} onClick={() => attempt(Promise.resolve(work()))}>
            {text}
          </button>
        ))}
      </div>
    </details>
  );
}

/** The last line of a list that was cut short, if it was. */
export function More({ count }: { count: number }): JSX.Element | null {
  const rest = number(count);
  return count > 0 ? <li>{say(`And ${rest} more.`, `E mais ${rest}.`)}</li> : null;
}

export function outdatedWords(): string {
  return say(
    "The order, the trucks or the rules have changed since this plan was made.",
    "O pedido, os caminhões ou as regras mudaram depois deste plano.",
  );
}

/** The children say what to do about it, unless that is to plan again. */
export function OutdatedNote({ children }: { children?: JSX.Element | false }): JSX.Element {
  return (
    <div class="card warnings" id="outdated">
      <p>
        {outdatedWords()}{" "}
        {!children && say("Plan again to use them.", "Planeje de novo para usá-los.")}
      </p>
      {children}
    </div>
  );
}
