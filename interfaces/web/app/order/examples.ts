// Made-up orders to try the app with. They bring their own trucks, and leave the office's alone.
import type { Upload } from "../api/types";
import { say } from "../language";
import type { Order } from "./order";

export interface Example {
  title: string;
  file: Upload;
  more: Partial<Order>;
}

type Line = (string | number)[];

function table(headers: string, lines: Line[]): Upload {
  return {
    name: say("example.csv", "exemplo.csv"),
    text: [headers, ...lines.map((it) => it.join(";"))].join("\n"),
  };
}

function exampleFleet(): Upload {
  const [rigid, trailer] = [say("rigid", "truck"), say("trailer", "carreta")];
  return {
    ...table(
      say(
        "Name;Length (cm);Width (cm);Height (cm);Payload (kg);Cost",
        "Nome;Comprimento (cm);Largura (cm);Altura (cm);Carga útil (kg);Frete",
      ),
      [
        [rigid, 750, 245, 260, 12000, 6100],
        [trailer, 1360, 245, 270, 24000, 9800],
      ],
    ),
    name: say("fleet.csv", "frota.csv"),
  };
}

/** The open orders of two lanes on that day, and their fleet. */
export function exampleExport(day: string): [Upload, Upload] {
  const products = [
    [say("Bars", "Tabletes"), 39, 29, 18, 5],
    [say("Bonbons", "Bombons"), 40, 30, 25, 6],
    [say("Wafers", "Wafers"), 48, 32, 22, 4],
    [say("Easter eggs", "Ovos de Páscoa"), 58, 39, 35, 5],
  ];
  const lanes = {
    [say("North-east", "Nordeste")]: ["Maceió", "Recife", "Natal"],
    [say("South", "Sul")]: ["Curitiba", "Joinville", "Pelotas"],
  };
  const daysLeft = [0, 2, 0, 3, 1, 4, 2];
  const lines = Object.entries(lanes).flatMap(([lane, towns], l) =>
    daysLeft.flatMap((days, i) => {
      const due = new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
      const order = [lane, 4501 + 10 * l + i, towns[i % 3] ?? "", (i % 3) + 1, due];
      return products.map((it, k) => [...order, ...it, 30 + 12 * ((5 * i + 3 * k + 4 * l) % 11)]);
    }),
  );
  const headers = say(
    "Lane;Order;Client;Stop;Due;Product;Length (cm);Width (cm);Height (cm);Box weight (kg);Quantity",
    "Rota;Pedido;Cliente;Parada;Data limite;Produto;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Quantidade",
  );
  return [table(headers, lines), exampleFleet()];
}

export function examples(): Example[] {
  const [fleet, trailer] = [exampleFleet(), say("trailer", "carreta")];
  const headers = say(
    "Product;Length (cm);Width (cm);Height (cm);Box weight (kg);Quantity;Stop;Client",
    "Produto;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Quantidade;Parada;Cliente",
  );
  const bars = [say("Bars", "Tabletes"), 60, 40, 30, 14];
  const bonbons = [say("Bonbons", "Bombons"), 60, 40, 40, 11];
  const eggs = [say("Easter eggs", "Ovos de Páscoa"), 80, 60, 50, 12];
  const cocoa = [say("Cocoa, pallet", "Cacau, palete"), 120, 100, 125, 520];
  const [first, second, third] = [
    [1, "Maceió"],
    [2, "Recife"],
    [3, "Natal"],
  ];
  const cartons = [
    [...bars, 100, ...first],
    [...bonbons, 48, ...first],
    [...bonbons, 96, ...second],
    [...eggs, 36, ...second],
    [...bars, 160, ...third],
    [...eggs, 48, ...third],
  ];
  const lanes = ["Recife", "Salvador", "Belém", "Goiânia"];
  const trips = lanes.flatMap((lane, i) =>
    [1, 2, 3].map((trip) => [
      ...cocoa,
      12 + ((3 * i + 2 * trip) % 7),
      1,
      lane,
      lane,
      `${lane} ${trip}`,
      trailer,
      say("no", "não"),
    ]),
  );
  return [
    {
      title: say("Three deliveries", "Três entregas"),
      file: table(headers, [...cartons, [...cocoa, 6, ...third]]),
      more: { fleet },
    },
    {
      title: say("Cartons onto pallets", "Caixas em paletes"),
      file: table(headers, cartons),
      more: { fleet, palletType: "pbr" },
    },
    {
      title: say("A month of trips", "Um mês de viagens"),
      file: table(
        headers +
          say(
            ";Shipment;Trip;Trip truck;Stackable",
            ";Remessa;Viagem;Veículo da viagem;Empilhável",
          ),
        trips,
      ),
      more: { fleet },
    },
  ];
}
