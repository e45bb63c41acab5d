// Short names for the API's bodies. `npm run types` makes schema.ts from server/openapi.json.
import type { components } from "./schema";

type Schemas = components["schemas"];

/** A file may say null for a field that it leaves out, but the server does not. */
type Written<T> = T extends object
  ? { [Key in keyof T]: Written<Exclude<T[Key], null>> }
  : Exclude<T, null>;
/** The server always writes these fields, which a file may leave out. */
type Having<T, Keys extends keyof T> = Omit<T, Keys> & Required<Pick<T, Keys>>;
type With<T, Fields> = Omit<T, keyof Fields> & Fields;
type Each<List extends unknown[] | undefined> = NonNullable<List>[number];

type ShipmentFile = Omit<Written<Schemas["Shipment"]>, "$defs">;
export type Shipment = Having<ShipmentFile, "name" | "unit" | "rules" | "trucks">;
export type Box = Each<Shipment["boxes"]>;
export type TruckType = Each<Shipment["trucks"]>;
export type PalletType = Each<Shipment["pallets"]>;
export type Place = Each<TruckType["obstacles"]>;

type PlanFile = Omit<Written<Schemas["Plan"]>, "$defs">;
export type Pallet = Having<Each<PlanFile["pallets"]>, "height">;
type Summary = With<NonNullable<PlanFile["summary"]>, { lower_bound?: number | null }>;
export type Change = With<
  Each<PlanFile["changes"]>,
  Record<"truck" | "earlier_truck", number | null>
>;
export type Plan = With<
  Having<PlanFile, "unit" | "left">,
  { summary?: Summary; pallets?: Pallet[]; changes?: Change[] }
>;
export type PlannedTruck = Each<Plan["trucks"]>;
export type Entry = Each<PlannedTruck["boxes"]>;

type Parts = { shipment: Shipment | Upload; plan?: Plan; keep?: Plan; start?: Plan };
export type Call = With<Schemas["Call"], Parts & { options?: Partial<Schemas["Call"]["options"]> }>;
export type CellEdit = Required<Each<Schemas["File"]["edits"]>>;
export type Upload = With<Schemas["File"], { name: string; edits?: CellEdit[] }>;
export type Reading = With<Schemas["Reading"], { shipment: Shipment | null }>;
export type Judgement = With<Schemas["Judgement"], { draft: Plan }>;
export type Stored = Omit<Schemas["Listed"], "summary">;
export type ApiFailure = Schemas["Error"];
export type Problem = Schemas["Problem"];
export type Choice = Each<Problem["choices"]>;
export type Sheet = Schemas["Sheet"];
export type Fault = Schemas["Fault"];
export type Job = Schemas["Job"];
export type Batch = Schemas["Batch"];
export type Comparison = Schemas["Comparison"];
export type Way = Schemas["Way"];
export type Info = Schemas["Info"];
export type Preset = Each<Info["presets"]>;
export type Board = Schemas["Board"];
export type BoardLane = Schemas["BoardLane"];
export type BoardChange = Schemas["BoardChange"];
export type Trip = Schemas["Trip"];
export type BoardOrder = Schemas["OpenOrder"];
export type LineAccount = Schemas["LineAccount"];
export type Merge = Schemas["Merge"];
export type LaneDay = Schemas["LaneDay"];
export type Dock = Schemas["Dock"];
export type LoaderSheet = Schemas["LoaderSheet"];
