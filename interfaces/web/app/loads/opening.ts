// The ways from one load to another. None drops unsaved work without asking.
import { documents, isRefusal } from "../api/client";
import type { Upload } from "../api/types";
import { say } from "../language";
import { openLoad, screen, show } from "../navigation";
import { closeQuestion, choose, isUnwanted } from "../notices";
import { orderFrom } from "../order/order";
import type { Order } from "../order/order";
import { routeOf } from "../routes";
import type { Screen } from "../routes";
import { Runs, whileWanted } from "../work";
import { loadOf } from "./format";
import type { SavedLoad } from "./format";
import { Load } from "./load";
import { save } from "./saving";

/** Of two loads that are on their way, the one that was asked for last is opened. */
export const openings = new Runs();

export async function mayLeave(): Promise<boolean> {
  const load = openLoad.value;
  if (!load?.isUnsaved.value) return true;
  const answer = await choose(
    say(
      "The load that is open has changes that are not saved.",
      "A carga aberta tem alterações que não foram salvas.",
    ),
    say("Save it first", "Salvar antes"),
    say("Discard them", "Descartar"),
  );
  return answer === 1 || (answer === 0 && (await save(load)));
}

/** Undefined if the user would rather stay. They are asked again if they go on working meanwhile. */
async function leaveFor<Found>(find: () => Promise<Found>): Promise<Found | undefined> {
  const wanted = openings.next();
  if (!(await whileWanted(wanted, mayLeave()))) return undefined;
  const state = openLoad.value?.state.value;
  const found = await whileWanted(wanted, find());
  return openLoad.value?.state.value === state || (await whileWanted(wanted, mayLeave()))
    ? found
    : undefined;
}

export async function closeLoad(): Promise<void> {
  if (await mayLeave()) show(undefined, "start");
}

export async function startLoad(
  file: Upload,
  name = file.name.replace(/\.\w+$/, ""),
  more?: Partial<Order>,
): Promise<void> {
  const order = await leaveFor(() => orderFrom(file, more));
  if (order) show(new Load(name, order), "order");
}

/** Whether it is now open. */
export async function openSaved(
  name: string,
  to: Screen = "plan",
  isNewStep = true,
): Promise<boolean> {
  const saved = await leaveFor(() => documents.get<SavedLoad>("loads", name)).catch((error) => {
    if (!isRefusal(error, 404)) throw error;
    throw new Error(
      say(
        `There is no saved load named “${name}”. Someone may have deleted it.`,
        `Não há carga salva com o nome “${name}”. Alguém pode tê-la apagado.`,
      ),
    );
  });
  if (saved) show(loadOf(saved), to, isNewStep);
  return saved !== undefined;
}

/** Shows what the address bar names, after Back, Forward, a reload or signing in. */
export async function followAddress(): Promise<void> {
  openings.end();
  closeQuestion();
  const { screen: to, id, name = id && sessionStorage.getItem(id) } = routeOf(location.hash);
  const load = openLoad.value;
  const isOpen = id && id === load?.id ? true : name && name === load?.stored.value?.name;
  if (isOpen || !(id ?? name)) return show(load, to, false);
  const stay = (isNewStep: boolean): void =>
    show(openLoad.value, screen.value ?? "start", isNewStep);
  try {
    if (!name)
      throw new Error(
        say(
          "That load was not saved, and is no longer open.",
          "Essa carga não foi salva, e não está mais aberta.",
        ),
      );
    // As a new step, so that Back leads to the other load once more.
    if (!(await openSaved(name, to, false))) stay(true);
  } catch (error) {
    // The address must outlast signing in.
    if (!isUnwanted(error) && !isRefusal(error, 401)) stay(false);
    throw error;
  }
}
