// The one line that says whether a plan can go to the dock.
import type { Judgement } from "../api/types";
import { count, say } from "../language";
import type { Load } from "../loads/load";

export function isFitToPrint(judgement?: Judgement): boolean {
  return judgement?.valid === true && judgement.figures.boxes > 0;
}

/** Its kind, for the styles, and its words. */
export function verdictOf({ history, order, isOutdated }: Load): [string, string] {
  const judgement = history.judged.value;
  const checking: [string, string] = ["", say("Checking…", "Conferindo…")];
  if (!judgement) return checking;
  const { boxes, boxes_left } = judgement.figures;
  const [faults, left] = [count.faults(judgement.faults.length), count.boxes(boxes_left)];
  if (!judgement.valid)
    return [
      "faulty",
      say(
        `✕ Not valid: ${faults}. Mend or undo before printing.`,
        `✕ Inválido: ${faults}. Corrija ou desfaça antes de imprimir.`,
      ),
    ];
  if (boxes === 0)
    return [
      "faulty",
      say(
        `✕ Nothing is loaded: it leaves ${left} behind.`,
        `✕ Nada foi carregado: deixa ${left} para trás.`,
      ),
    ];
  if (order.isReading.value && !order.hasFailed.value) return checking;
  if (isOutdated.value) {
    const leaves = say(` It leaves ${left} behind.`, ` Deixa ${left} para trás.`);
    const words = say(
      "Out of date: it was made before the last change.",
      "Desatualizado: foi feito antes da última mudança.",
    );
    return ["partial", words + (boxes_left > 0 ? leaves : "")];
  }
  if (boxes_left > 0)
    return [
      "partial",
      say(`Valid, but it leaves ${left} behind.`, `Válido, mas deixa ${left} para trás.`),
    ];
  return ["valid", say("✓ Valid: every rule is kept.", "✓ Válido: todas as regras são cumpridas.")];
}
