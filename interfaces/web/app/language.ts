// Each phrase is written in both languages where it is used, so that neither can be forgotten.
import { computed, effect, signal } from "@preact/signals";

export type Language = "en" | "pt";

const chosen = localStorage.getItem("language") ?? navigator.language;
export const language = signal<Language>(chosen.startsWith("pt") ? "pt" : "en");

const tag = computed(() => (language.value === "pt" ? "pt-BR" : "en"));
effect(() => {
  document.documentElement.lang = tag.value;
});

export function chooseLanguage(choice: Language): void {
  localStorage.setItem("language", choice);
  language.value = choice;
}

export function say(english: string, portuguese: string): string {
  return language.value === "pt" ? portuguese : english;
}

export function number(value: number, places = 2): string {
  return value.toLocaleString(tag.value, { maximumFractionDigits: places });
}

export function money(value: number): string {
  const places = Number.isInteger(value) ? 0 : 2;
  return value.toLocaleString(tag.value, {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
}

export function percent(share: number): string {
  return `${number(100 * share, 1)}%`;
}

export function degrees({ min, max }: { min: number; max: number }): string {
  const range = min === max ? number(min) : `${number(min)} ${say("to", "a")} ${number(max)}`;
  return `${range}\u00a0°C`;
}

export function moment(iso: string): string {
  return new Date(iso).toLocaleString(tag.value, { dateStyle: "medium", timeStyle: "short" });
}

/** Such as "Tue 5 Jan", from 2027-01-05. */
export function dayName(iso: string): string {
  const style = { weekday: "short", day: "numeric", month: "short" } as const;
  return new Date(`${iso}T12:00`).toLocaleDateString(tag.value, style);
}

/** `forms` are the English singular and plural, and then the Portuguese ones. */
function counter(...forms: [string, string, string, string]): (count: number) => string {
  return (count) =>
    `${number(count)} ${count === 1 ? say(forms[0], forms[2]) : say(forms[1], forms[3])}`;
}

export const count = {
  boxes: counter("box", "boxes", "caixa", "caixas"),
  trucks: counter("truck", "trucks", "caminhão", "caminhões"),
  pallets: counter("pallet", "pallets", "palete", "paletes"),
  steps: counter("step", "steps", "passo", "passos"),
  stops: counter("stop", "stops", "parada", "paradas"),
  hazards: counter("hazard", "hazards", "risco", "riscos"),
  faults: counter("fault", "faults", "falha", "falhas"),
  orders: counter("order", "orders", "pedido", "pedidos"),
  lines: counter("line", "lines", "linha", "linhas"),
  shipments: counter("shipment", "shipments", "remessa", "remessas"),
};

export function truckName(index: number): string {
  return say(`Truck ${index + 1}`, `Caminhão ${index + 1}`);
}

/** A name that tells the carrier already is left as it is. */
export function typeName(type: string, carrier = ""): string {
  return type.includes(carrier) ? type : `${type} (${carrier})`;
}

/** A table's reader tells its rows apart in English, as in `tea (stop 2, order 7)` or `row 5`. */
export function boxName(id: string): string {
  const portuguese = id
    .replace(/^row (?=\d+$)/, "linha ")
    .replace(/ \((stop \d+|((stop |#)\d+, )?(no order|order .*))\)$/, (tag) =>
      tag
        .replace(/^ \(stop /, " (parada ")
        .replace(/(?<=\(|, )no order\)$/, "sem pedido)")
        .replace(/(?<=\(|, )order /, "pedido "),
    );
  return say(id, portuguese);
}

export function palletName(id: string): string {
  return say(`Pallet ${id}`, `Palete ${id}`);
}

/** The first of the names for 1, 2, 3 and so on that none of them has. */
export function unusedName(taken: { name: string }[], nameFor: (i: number) => string): string {
  let i = 1;
  while (taken.some((it) => it.name === nameFor(i))) ++i;
  return nameFor(i);
}

/** The server's sentences follow a place, so they start in lower case. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
