// Addresses. They follow a "#", so the server and any proxy before it see one page.
const ownScreens = ["board", "history", "saved", "fleet", "rates", "products", "pallets"] as const;

export type Screen = "start" | "order" | "plan" | (typeof ownScreens)[number];

/** A load's screens have its `name` if it is saved, and else its `id`. */
export interface Route {
  screen: Screen;
  name?: string;
  id?: string;
}

export function isOfLoad(screen?: Screen): boolean {
  return screen === "order" || screen === "plan";
}

export function isOfKeptTable(screen?: Screen): screen is "fleet" | "rates" | "products" {
  return screen === "fleet" || screen === "rates" || screen === "products";
}

export function addressOf({ screen, name, id }: Route): string {
  if (!isOfLoad(screen)) return screen === "start" ? "#/" : `#/${screen}`;
  return name ? `#/loads/${encodeURIComponent(name)}/${screen}` : `#/new/${id}/${screen}`;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function routeOf(address: string): Route {
  const [first = "", kind, key, last] = address.slice(1).split("/").map(decoded);
  // Released versions gave a saved load the address "#name".
  if (first) return { screen: "plan", name: first };
  const screen = last === "order" ? "order" : "plan";
  if (key && kind === "loads") return { screen, name: key };
  if (key && kind === "new") return { screen, id: key };
  return { screen: ownScreens.find((it) => it === kind) ?? "start" };
}
