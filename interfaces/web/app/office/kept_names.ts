import { language, say } from "../language";

export type KeptRole = "fleet" | "rates" | "products";

/** What the server calls the office's own tables in its messages. */
export const keptNames: Record<KeptRole, string> = {
  fleet: "the kept fleet",
  rates: "the kept rate card",
  products: "the kept catalogue",
};

export function keptRoleOf(file: string | null): KeptRole | undefined {
  return (Object.keys(keptNames) as KeptRole[]).find((it) => keptNames[it] === file);
}

export function withPortugueseTitles(text: string): string {
  return text
    .replaceAll(keptNames.fleet, "Frota")
    .replaceAll(keptNames.rates, "Tabela de fretes")
    .replaceAll(keptNames.products, "Produtos");
}

/** The server's sentences have those English names in either language. */
export function withKeptTitles(text: string): string {
  return language.peek() === "pt" ? withPortugueseTitles(text) : text;
}

export function keptTitle(role: KeptRole): string {
  return {
    fleet: say("Fleet", "Frota"),
    rates: say("Rate card", "Tabela de fretes"),
    products: say("Products", "Produtos"),
  }[role];
}
