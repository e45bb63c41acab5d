// The frame around every screen.
import type { JSX } from "preact";
import { info, needsToken } from "./api/client";
import { BoardScreen } from "./board/board_screen";
import { HistoryScreen } from "./board/history_screen";
import { chooseLanguage, language, moment, say } from "./language";
import type { OfLoad } from "./loads/load";
import { closeLoad, openSaved } from "./loads/opening";
import { SavedLoads } from "./loads/saved_loads";
import { save } from "./loads/saving";
import { offerUpdate } from "./loads/updating";
import { MonthScreen } from "./month/month_screen";
import { go, openLoad, screen } from "./navigation";
import { attempt, Notices } from "./notices";
import { PalletsScreen } from "./office/pallets_screen";
import { fetchSettings } from "./office/settings";
import { TableScreen } from "./office/table_screen";
import { OrderScreen } from "./order/order_screen";
import { StartScreen } from "./order/start_screen";
import { PlanScreen } from "./plan/plan_screen";
import { isOfKeptTable, isOfLoad } from "./routes";
import type { Screen } from "./routes";
import { SignIn, signOut } from "./sign_in";
import { FileButton } from "./tables/file_button";

function Header(): JSX.Element {
  const visit = (to: Screen): void => {
    go(to);
    // Someone else may have changed them.
    attempt(fetchSettings());
  };
  const tab = (to: Screen, title: string, isCurrent = screen.value === to): JSX.Element => (
    <button aria-current={isCurrent} onClick={() => visit(to)}>
      {title}
    </button>
  );
  const isInLoad = screen.value === "start" || isOfLoad(screen.value);
  return (
    <header>
      <h1>Estiva</h1>
      <nav hidden={!screen.value}>
        {tab("board", say("Board", "Quadro"))}
        {tab("history", say("History", "Histórico"))}
        {tab(openLoad.value ? "order" : "start", say("Load", "Carga"), isInLoad)}
        {tab("saved", say("Saved loads", "Cargas salvas"))}
        {tab("fleet", say("Fleet", "Frota"), screen.value === "fleet" || screen.value === "rates")}
        {tab("products", say("Products", "Produtos"))}
        {tab("pallets", say("Pallet types", "Tipos de palete"))}
      </nav>
      <button
        lang={say("pt-BR", "en")}
        onClick={() => chooseLanguage(language.value === "en" ? "pt" : "en")}
      >
        {say("Português", "English")}
      </button>
      {info.value?.needs_token && !needsToken.value && (
        <button onClick={() => attempt(signOut())}>{say("Sign out", "Sair")}</button>
      )}
    </header>
  );
}

function LoadBar({ load }: OfLoad): JSX.Element {
  const { name, isSaved, hasPlan, search } = load;
  const label = say("Name of the load", "Nome da carga");
  return (
    <div class="row load-bar">
      <div class="tabs">
        <button aria-pressed={screen.value === "order"} onClick={() => go("order")}>
          {say("1. Order", "1. Pedido")}
        </button>
        <button
          aria-pressed={screen.value === "plan"}
          disabled={!hasPlan.value}
          onClick={() => go("plan")}
        >
          {say("2. Plan", "2. Plano")}
        </button>
      </div>
      <input
        id="name"
        maxLength={60}
        aria-label={label}
        placeholder={label}
        value={name.value}
        onInput={(event) => (name.value = event.currentTarget.value)}
      />
      <button
        disabled={isSaved.value || load.isSaving.value || search.running.value !== undefined}
        onClick={() => attempt(save(load))}
      >
        {isSaved.value ? say("Saved", "Salva") : say("Save", "Salvar")}
      </button>
      {load.history.current.value && (
        <FileButton
          label={say("Update from a file", "Atualizar com um arquivo")}
          onFile={(file) => offerUpdate(load, file)}
        />
      )}
      <button onClick={() => attempt(closeLoad())}>{say("New load", "Nova carga")}</button>
    </div>
  );
}

function StoreNote({ load }: OfLoad): JSX.Element | null {
  const [name, inStore] = [load.stored.value?.name, load.inStore.value];
  if (name === undefined || inStore === undefined) return null;
  return (
    <section id="store" class="card row warnings" role="alert">
      {inStore === "gone" ? (
        say(
          `Someone has deleted or renamed “${name}”. Save it to keep what you have here.`,
          `Alguém apagou ou renomeou “${name}”. Salve-a para guardar o que você tem aqui.`,
        )
      ) : (
        <>
          {say(
            `Someone saved another version of “${name}” on ${moment(inStore.saved)}. Yours is not saved.`,
            `Alguém salvou outra versão de “${name}” em ${moment(inStore.saved)}. A sua não está salva.`,
          )}
          <button onClick={() => attempt(openSaved(name))}>
            {say("Open theirs", "Abrir a outra")}
          </button>
        </>
      )}
    </section>
  );
}

function LoadScreens({ load }: OfLoad): JSX.Element {
  const Plan = load.showsMonth.value ? MonthScreen : PlanScreen;
  return (
    <>
      <LoadBar load={load} />
      <StoreNote load={load} />
      {screen.value === "order" ? <OrderScreen load={load} /> : <Plan load={load} />}
    </>
  );
}

function Body(): JSX.Element {
  const [shown, load] = [screen.value, openLoad.value];
  if (shown === "board") return <BoardScreen />;
  if (shown === "history") return <HistoryScreen />;
  if (shown === "saved")
    return (
      <main class="narrow">
        <SavedLoads />
      </main>
    );
  if (shown === "pallets") return <PalletsScreen />;
  if (isOfKeptTable(shown)) return <TableScreen key={shown} role={shown} />;
  return load && isOfLoad(shown) ? <LoadScreens key={load.id} load={load} /> : <StartScreen />;
}

export function Shell({ onSignIn }: { onSignIn: () => Promise<void> }): JSX.Element {
  return (
    <>
      <Header />
      {needsToken.value ? <SignIn onSignIn={onSignIn} /> : screen.value && <Body />}
      <Notices />
    </>
  );
}
