// Small parts that several screens have.
import type { InputHTMLAttributes, JSX } from "preact";
import { useState } from "preact/hooks";
import { isReachable } from "./api/client";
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

interface SwitchProps {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function Switch({ label, isOn, onChange }: SwitchProps): JSX.Element {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

type TypedProps = Pick<
  InputHTMLAttributes,
  "min" | "max" | "step" | "size" | "required" | "pattern" | "title" | "placeholder" | "aria-label"
> & {
  type?: "number";
  value?: number | string;
  /** What is wrong with the text, if anything. */
  faultOf?: (text: string) => string;
  onDone: (input: HTMLInputElement) => void;
};

/** A field whose text outlasts any drawing of the screen, until it is finished and valid. */
export function Typed({ value, faultOf, onDone, ...rest }: TypedProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const finish = (input: HTMLInputElement): void => {
    input.setCustomValidity(faultOf?.(input.value) ?? "");
    if (!input.reportValidity()) return;
    setTyped(undefined);
    onDone(input);
  };
  return (
    <input
      {...(rest as InputHTMLAttributes<HTMLInputElement>)}
      value={typed ?? value ?? ""}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onChange={(event) => finish(event.currentTarget)}
      onBlur={(event) => event.currentTarget.validity.valid && setTyped(undefined)}
    />
  );
}

/** None if it is empty. */
export function numberIn(input: HTMLInputElement): number | undefined {
  return input.value === "" ? undefined : input.valueAsNumber;
}

interface FigureProps {
  label: string;
  /** What holds while it is empty. */
  usual: string;
  value?: number;
  min: number;
  max: number;
  step: number;
  onChange: (value?: number) => void;
}

export function Figure({ label, usual, value, onChange, ...range }: FigureProps): JSX.Element {
  return (
    <label>
      {label}
      <Typed
        type="number"
        {...range}
        placeholder={usual}
        value={value}
        onDone={(input) => onChange(numberIn(input))}
      />
    </label>
  );
}

/** The last line of a list that was cut short, if it was. */
export function More({ count }: { count: number }): JSX.Element | null {
  const rest = number(count);
  return count > 0 ? <li>{say(`And ${rest} more.`, `E mais ${rest}.`)}</li> : null;
}

/** For a search, which goes on while the server cannot be reached. */
export function Reconnecting(): JSX.Element | null {
  const words = say(
    "The server does not answer. Trying again…",
    "O servidor não responde. Tentando de novo…",
  );
  return isReachable.value ? null : <small>{words}</small>;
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
