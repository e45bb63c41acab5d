// Freight, fill and lateness of the trips that have gone, by day and by lane.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask, send, withQuery } from "../api/client";
import type { LaneDay } from "../api/types";
import { saveFile } from "../download";
import { dayName, money, number, percent, say } from "../language";
import { attempt } from "../notices";
import { Runs, whileWanted } from "../work";
import { day } from "./board";
import { laneName } from "./words";

const millisecondsADay = 86_400_000;
const readings = new Runs();

interface Measure {
  title: string;
  of: (sum: LaneDay) => number;
  words: (value: number) => string;
}

function measures(): Record<"trips" | "freight" | "fill" | "late", Measure> {
  return {
    trips: { title: say("Trucks", "Caminhões"), of: (it) => it.trips, words: number },
    freight: { title: say("Freight", "Frete"), of: (it) => it.freight, words: money },
    fill: { title: say("Fill", "Ocupação"), of: (it) => it.volume / it.hold, words: percent },
    late: {
      title: say("Late boxes", "Caixas atrasadas"),
      of: (it) => it.late,
      words: number,
    },
  };
}

function summedBy(rows: LaneDay[], field: "date" | "lane"): LaneDay[] {
  const sums = new Map<string, LaneDay>();
  for (const row of rows) {
    const sum = sums.get(row[field]);
    if (!sum) sums.set(row[field], { ...row });
    else
      for (const it of ["trips", "freight", "volume", "hold", "boxes", "late"] as const)
        sum[it] += row[it];
  }
  return [...sums.values()].sort((a, b) => a[field].localeCompare(b[field]));
}

/** A bar a day, from the first that has a trip to the last, and for two weeks at least. */
function Chart({
  days,
  measure: { title, of, words },
}: {
  days: LaneDay[];
  measure: Measure;
}): JSX.Element {
  const [leastDays, first] = [14, days[0]?.date ?? ""];
  const end = Math.max(
    Date.parse(days.at(-1)?.date ?? ""),
    Date.parse(first) + (leastDays - 1) * millisecondsADay,
  );
  const last = new Date(end).toISOString().slice(0, 10);
  const placeOf = (date: string): number =>
    (Date.parse(date) - Date.parse(first)) / millisecondsADay;
  const most = Math.max(...days.map(of));
  return (
    <figure class="card chart">
      <figcaption>
        <b>{title}</b>{" "}
        <span class="hint">
          {say(`at most ${words(most)} a day`, `no máximo ${words(most)} por dia`)}
        </span>
      </figcaption>
      <svg
        viewBox={`0 0 ${placeOf(last) + 1} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label={title}
      >
        {days.map((it) => {
          const height = most > 0 ? of(it) / most : 0;
          return (
            <rect x={placeOf(it.date) + 0.1} width={0.8} y={1 - height} height={height}>
              <title>{`${dayName(it.date)}: ${words(of(it))}`}</title>
            </rect>
          );
        })}
      </svg>
      <p class="row hint">
        <span>{dayName(first)}</span>
        <span>{dayName(last)}</span>
      </p>
    </figure>
  );
}

function Sums({ sums, field }: { sums: LaneDay[]; field: "date" | "lane" }): JSX.Element {
  const columns = Object.values(measures());
  return (
    <section class="card" id={`by-${field}`}>
      <table class="list">
        <thead>
          <tr>
            <th>{field === "date" ? say("Day", "Dia") : say("Lane", "Rota")}</th>
            {columns.map((it) => (
              <th class="number">{it.title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sums.map((sum) => (
            <tr>
              <td>{field === "date" ? dayName(sum.date) : laneName(sum.lane)}</td>
              {columns.map((it) => (
                <td class="number">{it.words(it.of(sum))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function HistoryScreen(): JSX.Element {
  const daysShown = 30;
  const [period, setPeriod] = useState({
    from: new Date(Date.parse(day.value) - daysShown * millisecondsADay).toISOString().slice(0, 10),
    to: day.value,
  });
  const [all, setAll] = useState<LaneDay[]>();
  const [lane, setLane] = useState<string>();
  const path = (format?: string): string => withQuery("board/history", { ...period, format });
  useEffect(
    () => attempt(whileWanted(readings.next(), ask<LaneDay[]>("GET", path())).then(setAll)),
    [period],
  );
  const download = async (): Promise<void> =>
    saveFile(
      say("History", "Histórico") + ` ${period.from} ${period.to}`,
      ".xlsx",
      await (await send("GET", path("xlsx"))).blob(),
    );
  const lanes = summedBy(all ?? [], "lane");
  const isChosen = (it: LaneDay): boolean =>
    it.lane === lane || !lanes.some((other) => other.lane === lane);
  const days = summedBy(all?.filter(isChosen) ?? [], "date");
  const { freight, fill, late } = measures();
  const dayField = (end: "from" | "to", label: string): JSX.Element => (
    <label>
      {label}
      <input
        type="date"
        required
        min="2000-01-01"
        max="2999-12-31"
        defaultValue={period[end]}
        onChange={({ currentTarget: it }) =>
          it.validity.valid && setPeriod({ ...period, [end]: it.value })
        }
      />
    </label>
  );
  return (
    <main class="stack">
      <div class="row fields">
        {dayField("from", say("From", "De"))}
        {dayField("to", say("To", "Até"))}
        <label>
          {say("Lane", "Rota")}
          <select onChange={(event) => setLane(lanes[event.currentTarget.selectedIndex - 1]?.lane)}>
            <option>{say("All of them", "Todas")}</option>
            {lanes.map((it) => (
              <option selected={it.lane === lane}>{laneName(it.lane)}</option>
            ))}
          </select>
        </label>
        <button onClick={() => attempt(download())}>
          {say("Download the workbook", "Baixar a planilha")}
        </button>
      </div>
      {all?.length === 0 && (
        <p class="hint">
          {say("No truck left on those days.", "Nenhum caminhão saiu nesses dias.")}
        </p>
      )}
      {days.length > 0 && (
        <>
          <div class="trips">
            {[freight, fill, late].map((it) => (
              <Chart days={days} measure={it} />
            ))}
          </div>
          <div class="trips">
            <Sums sums={lanes} field="lane" />
            <Sums sums={days.toReversed()} field="date" />
          </div>
        </>
      )}
    </main>
  );
}
