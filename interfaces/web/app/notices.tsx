// What the app tells and asks, over whichever screen is shown.
import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isReachable, NoAnswer } from "./api/client";
import { say } from "./language";

/** Its notice outlasts whatever the user does next, since they must make the change again. */
export class LostChange extends Error {}

interface Notice {
  text: string;
  isError: boolean;
  cause?: unknown;
  since: number;
}

const notice = signal<Notice>();

function endAfter(milliseconds: number, shown = notice.peek()): void {
  const left = (shown?.since ?? 0) + milliseconds - performance.now();
  setTimeout(() => notice.peek() === shown && (notice.value = undefined), left);
}

export function tell(text: string, isError = false, cause?: unknown): void {
  const millisecondsShown = 7000;
  notice.value = { text, isError, cause, since: performance.now() };
  if (!isError) endAfter(millisecondsShown);
}

/** Ends an error's notice, once there has been time to read it, if its cause is such a one. */
export function endError(isOver: (cause: unknown) => boolean): void {
  const leastMilliseconds = 4000;
  const shown = notice.peek();
  if (shown?.isError && isOver(shown.cause)) endAfter(leastMilliseconds);
}

effect(() => {
  if (isReachable.value && notice.peek()?.cause instanceof NoAnswer) notice.value = undefined;
});

export function isUnwanted(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

/** Starts the work, and shows whatever goes wrong in it. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!isUnwanted(error))
      tell(error instanceof Error ? error.message : String(error), true, error);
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

/** Undefined for Cancel. */
export async function askForName(
  text: string,
  name: string,
  answer: string,
): Promise<string | undefined> {
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    closeQuestion(0);
  };
  const field = (
    <form class="stack" onSubmit={onSubmit}>
      <input
        maxLength={60}
        aria-label={text}
        defaultValue={name}
        onInput={(event) => (name = event.currentTarget.value)}
      />
    </form>
  );
  return (await chooseWith(field, text, answer)) === 0 ? name.trim() : undefined;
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
        <button onClick={() => closeQuestion()}>
          {answers.length > 0 ? say("Cancel", "Cancelar") : say("Close", "Fechar")}
        </button>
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
