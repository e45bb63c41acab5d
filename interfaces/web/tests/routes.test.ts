import { expect, test } from "vitest";
import { addressOf, routeOf } from "../app/routes";
import type { Route } from "../app/routes";

test.each<Route>([
  { screen: "start" },
  { screen: "saved" },
  { screen: "fleet" },
  { screen: "products" },
  { screen: "pallets" },
  { screen: "order", id: "k3" },
  { screen: "plan", name: "fleet" },
  { screen: "order", name: "São José / 50% #2?" },
])("%o comes back from its address", (route) => {
  expect(routeOf(new URL(addressOf(route), "http://localhost/estiva/").hash)).toEqual(route);
});

test("a saved load goes by its name, and the other screens by no load", () => {
  expect(addressOf({ screen: "plan", name: "a b", id: "k3" })).toBe("#/loads/a%20b/plan");
  expect(addressOf({ screen: "fleet", name: "a b", id: "k3" })).toBe("#/fleet");
});

test.each([
  ["#Monday%2F2", "Monday/2"],
  ["#saved", "saved"],
  ["#/loads/Monday", "Monday"],
  ["#/loads/50%", "50%"],
])("%s opens the load %s", (address, name) => {
  expect(routeOf(address)).toEqual({ screen: "plan", name });
});

test.each(["", "#", "#/nowhere", "#/loads/", "#/plan"])("'%s' is the first screen", (address) => {
  expect(routeOf(address)).toEqual({ screen: "start" });
});
