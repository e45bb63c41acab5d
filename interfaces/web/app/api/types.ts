// The API's bodies, as far as the app reads them. server/openapi.json describes them in full.

export type Options = Record<string, string | number | boolean | string[] | undefined>;

export interface CellEdit {
  sheet: string;
  row: number;
  column: number;
  text: string;
}

export interface Upload {
  name: string;
  text?: string;
  base64?: string;
  edits?: CellEdit[];
}

export interface Choice {
  option: string;
  value: string | null;
}

export interface Problem {
  place: string;
  plain: string;
  file: string | null;
  sheet: string | null;
  row: number | null;
  column: string | null;
  choices: Choice[];
}

export interface ApiFailure {
  status: number;
  problems: Problem[];
}

export type Role = "boxes" | "fleet" | "products";

export interface Sheet {
  name: string;
  table: Role | null;
  header_row: number;
  last_row: number;
  row_count: number;
  columns: { column: string; header: string; field: string; unit: string | null }[];
  rows: { row: number; cells: string[] }[];
}

export interface Warning {
  en: string;
  pt: string;
}

export interface Reading {
  problems: Problem[];
  assumptions: Problem[];
  layout: string | null;
  sheets: Sheet[];
  read_with: string[];
  shipments: string[];
  warnings: Warning[];
  shipment: Shipment | null;
}

interface Sides {
  length: number;
  width: number;
  height: number;
}

export interface Place {
  x: number;
  y: number;
  z: number;
  dx: number;
  dy: number;
  dz: number;
}

export interface TruckType extends Sides {
  name: string;
  cost?: number;
  available?: number;
  payload?: number;
  door?: object;
  axles?: { front: { x: number }; rear: { x: number } };
  obstacles?: Place[];
}

export interface PalletType extends Sides {
  name: string;
  deck?: number;
  weight?: number;
  payload?: number;
  stackable?: boolean;
}

export interface Box extends Sides {
  id: string;
  quantity?: number;
  stop?: number;
  client?: string;
  description?: string;
  weight?: number;
  vertical?: (keyof Sides)[];
  fragile?: boolean;
  stackable?: boolean;
  optional?: boolean;
  shape?: string;
  pallet?: string;
}

export interface Shipment {
  name: string;
  unit: string;
  rules: { support?: number; lifo?: boolean; safe?: boolean };
  trucks: TruckType[];
  pallets?: PalletType[];
  boxes: Box[];
}

export interface Entry extends Place {
  id?: string;
  pallet?: string;
}

export interface Pallet {
  id: string;
  type: string;
  stop: number;
  client?: string;
  height: number;
  weight: number;
  boxes: Entry[];
}

export interface Left {
  id: string;
  quantity: number;
  reason: string;
  code?: string;
}

export interface Summary {
  status: "optimal" | "feasible";
  trucks: number;
  cost: number;
  lower_bound?: number | null;
  hazards?: number;
}

export interface Plan {
  unit: string;
  summary?: Summary;
  trucks: { type: string; boxes: Entry[]; kept?: number[] }[];
  pallets?: Pallet[];
  left: Left[];
}

export interface Fault {
  code: string;
  message: string;
  truck: number | null;
  pallet: string | null;
  boxes: number[];
}

export interface Judgement {
  valid: boolean;
  faults: Fault[];
  hazards: Fault[];
  added: boolean;
  figures: {
    cost: number;
    fill: number;
    boxes: number;
    boxes_left: number;
    trucks: { cost: number; fill: number; weight: number; boxes: number }[];
  };
  left: Left[];
  warnings: string[];
  notes: string[];
  draft: Plan;
}

export interface Job {
  id: string;
  state: "queued" | "running" | "done" | "failed" | "cancelled";
  seconds: number;
  plans: number;
  progress: { lower_bound?: number; planned?: number; shipments?: number } | null;
  error: ApiFailure | null;
}

export interface Stored {
  name: string;
  revision: number;
  saved: string;
}

export interface Preset {
  name: string;
  sizes: string;
  payload: number;
  door: string;
}

export interface Info {
  limits: { body_bytes: number; time_limit: number; threads: number };
  presets: Preset[];
  pallet_presets: PalletType[];
  fields: Record<Role, string[]>;
  field_labels: Record<string, { en: string; pt: string }>;
  palette: string[];
}
