// The loading sheet, taken apart into the screens of a phone. Its markup is the server's own.
import type { LoaderSheet } from "../app/api/types";
import { language } from "../app/language";
import type { Language } from "../app/language";

export interface SheetLine {
  markup: string;
  /** None for the band that starts a client. */
  step?: number;
  /** A step that takes several walls is ticked in the last. */
  endsStep: boolean;
}

export interface Wall {
  heading: string;
  drawing: string;
  lines: SheetLine[];
}

export interface Sheet extends Pick<LoaderSheet, "code" | "steps"> {
  language: Language;
  title: string;
  style: string;
  /** The patterns that its drawings use. */
  definitions: string;
  /** Empty unless it was repaired. */
  changes: string;
  overview: string;
  walls: Wall[];
}

export function sheetFrom({ code, page: text, steps }: LoaderSheet): Sheet {
  const page = new DOMParser().parseFromString(text, "text/html");
  const markupOf = (selector: string, within: ParentNode = page): string =>
    within.querySelector(selector)?.outerHTML ?? "";
  const stepOf = (line: Element): number | undefined =>
    Number(line.querySelector(".badge")?.textContent) || undefined;
  const lastLines = new Map(
    [...page.querySelectorAll(".loading .steps li")].map((it) => [stepOf(it), it]),
  );
  const walls = [...page.querySelectorAll(".loading .wall")].map((wall) => ({
    heading: markupOf("h4", wall),
    drawing: markupOf("svg", wall),
    lines: [...wall.querySelectorAll("li")].map((it) => ({
      markup: it.innerHTML,
      step: stepOf(it),
      endsStep: stepOf(it) !== undefined && lastLines.get(stepOf(it)) === it,
    })),
  }));
  for (const it of page.querySelectorAll(".loading .walls, .loading .orders")) it.remove();
  return {
    code,
    steps,
    walls,
    language: language.value,
    title: page.title,
    style: page.querySelector("style")?.textContent ?? "",
    definitions: markupOf(".definitions"),
    changes: markupOf("#changes"),
    overview: markupOf(".loading"),
  };
}
