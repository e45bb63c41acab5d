// What the app tells and asks, over whichever screen is shown.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "./language";

const notice = signal<{ text: string; isError: boolean }>();

export function tell(text: string, isError = false): void {
  const millisecondsShown = 7000;
  const shown = (notice.value = { text, isError });
  if (!isError)
    setTimeout(() => notice.value === shown && (notice.value = undefined), millisecondsShown);
}

export function isUnwanted(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

/** Starts the work, and shows whatever goes wrong in it. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!isUnwanted(error)) tell(error instanceof Error ? error.message : String(error), true);
  });
}

const question = signal<{
  text: string;
  details?: JSX.Element;
  answers: string[];
  resolve: (answer: number) => void;
}>();

/** The place of the chosen answer, or -1 for Cancel. */
export function choose(text: string, ...answers: string[]): Promise<number> {
  return chooseWith(undefined, text, ...answers);
}

/** The details stand under the question. An earlier question that is still open is cancelled. */
export function chooseWith(
  details: JSX.Element | undefined,
  text: string,
  ...answers: string[]
): Promise<number> {
  closeQuestion();
  return new Promise((resolve) => (question.value = { text, details, answers, resolve }));
}

/** Cancels it, unless an answer is given. */
export function closeQuestion(answer = -1): void {
  question.value?.resolve(answer);
  question.value = undefined;
}

function Question({ text, details, answers }: NonNullable<typeof question.value>): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} onCancel={() => closeQuestion()} aria-label={text}>
      <p>{text}</p>
      {details}
      <div class="row">
        {answers.map((answer, i) => (
          <button class={i === 0 ? "primary" : ""} onClick={() => closeQuestion(i)}>
            {answer}
          </button>
        ))}
        <button onClick={() => closeQuestion()}>{say("Cancel", "Cancelar")}</button>
      </div>
    </dialog>
  );
}

export function Notices(): JSX.Element {
  const shown = notice.value;
  return (
    <>
      {question.value && <Question key={question.value.text} {...question.value} />}
      {shown && (
        <div
          class={shown.isError ? "notice error" : "notice"}
          role={shown.isError ? "alert" : "status"}
        >
          <p>{shown.text}</p>
          <button onClick={() => (notice.value = undefined)}>{say("Close", "Fechar")}</button>
        </div>
      )}
    </>
  );
}
