// A van of crates, and a server that answers only when a test tells it to.
import { onTestFinished, vi } from "vitest";
import type { Entry, Job, Judgement, Plan, Reading, Shipment } from "../app/api/types";
import { Load } from "../app/loads/load";
import type { Order } from "../app/order/order";
import { draftOf } from "../app/plan/draft";
import type { NewVersion } from "../app/plan/history";

export const shipment: Shipment = {
  name: "Monday",
  unit: "m",
  rules: {},
  trucks: [{ name: "van", length: 3, width: 1.6, height: 1.6, cost: 310 }],
  boxes: [
    {
      id: "crate",
      length: 0.7,
      width: 0.3,
      height: 0.1,
      quantity: 3,
      vertical: ["width", "height"],
    },
  ],
};

export const order: Order = {
  file: { name: "order.csv", text: "" },
  answers: {},
  rules: { safe: false },
  available: [],
};

export function crate(x: number, y = 0, z = 0): Entry {
  return { id: "crate", x, y, z, dx: 0.7, dy: 0.3, dz: 0.1 };
}

export function planWith(...trucks: Entry[][]): Plan {
  return {
    unit: "m",
    trucks: trucks.map((boxes) => ({ type: "van", boxes })),
    pallets: [],
    left: [],
  };
}

export function versionOf(plan: Plan): NewVersion {
  return {
    planned: { shipment, warnings: [], hadKept: false },
    draft: draftOf(plan),
    isEdited: false,
  };
}

export function reading(fields: Partial<Reading> = {}): Reading {
  const lists = {
    problems: [],
    assumptions: [],
    sheets: [],
    read_with: [],
    shipments: [],
    warnings: [],
  };
  return { ...lists, layout: null, shipment, ...fields };
}

export function judgement(draft: Plan, fields: Partial<Judgement> = {}): Judgement {
  const figures = { cost: 310, fill: 0, boxes: 3, boxes_left: 0, steps: 1, trucks: [] };
  const lists = { faults: [], hazards: [], left: [], warnings: [], notes: [] };
  return { ...lists, valid: true, added: false, figures, draft, ...fields };
}

/** Of a plan with one truck. */
export function judgementWithSteps(draft: Plan, box_steps: number[]): Judgement {
  const { figures, ...rest } = judgement(draft);
  const truck = { cost: 310, fill: 0, weight: 0, boxes: 0, steps: 0, revision: "A", box_steps };
  return { ...rest, figures: { ...figures, trucks: [truck] } };
}

export function job(state: Job["state"], plans = 0): Job {
  return { id: "j", state, plans, seconds: 0, progress: null, error: null };
}

function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export class Server {
  readonly waiting: { call: string; body?: Blob; reply: (response: unknown) => void }[] = [];

  constructor() {
    vi.stubGlobal("fetch", (url: string, { method, body }: { method: string; body?: Blob }) => {
      const call = `${method} ${url.replace(/^api\/v1\/|\?.*/g, "")}`;
      return new Promise((reply) => this.waiting.push({ call, body, reply }));
    });
  }

  calls(): string[] {
    return this.waiting.map((it) => it.call);
  }

  /** Answers the latest such request, lets the app take that in, and gives the request's body. */
  async answer(call: string, content: unknown, status = 200): Promise<unknown> {
    await vi.waitUntil(() => this.calls().includes(call), { interval: 2, timeout: 4000 });
    const [request] = this.waiting.splice(this.calls().lastIndexOf(call), 1);
    request?.reply({ ok: status < 400, status, json: () => Promise.resolve(content) });
    await settle();
    return request?.body && JSON.parse(await request.body.text());
  }
}

export function open(plan?: Plan): { load: Load; server: Server } {
  const server = new Server();
  const load = new Load("Monday", order, plan && versionOf(plan));
  onTestFinished(() => load.close());
  return { load, server };
}
