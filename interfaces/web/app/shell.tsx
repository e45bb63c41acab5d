// The frame around every screen.
import type { JSX } from "preact";
import { info, needsToken } from "./api/client";
import { chooseLanguage, language, say } from "./language";
import { closeLoad, isSaved, saveLoad } from "./loads/load";
import { name } from "./loads/name";
import { SavedLoads } from "./loads/saved_loads";
import { month } from "./month/month";
import { MonthScreen } from "./month/month_screen";
import { screen } from "./navigation";
import type { Screen } from "./navigation";
import { attempt, Notices } from "./notices";
import { PalletsScreen } from "./office/pallets_screen";
import { fetchSettings } from "./office/settings";
import { TableScreen } from "./office/table_screen";
import { order } from "./order/order";
import { OrderScreen } from "./order/order_screen";
import { StartScreen } from "./order/start_screen";
import { current } from "./plan/history";
import { PlanScreen } from "./plan/plan_screen";
import { search } from "./plan/planning";
import { SignIn } from "./sign_in";

function isInLoad(): boolean {
  return screen.value === "order" || screen.value === "plan";
}

function Header(): JSX.Element {
  const go = (to: Screen): void => {
    screen.value = to;
    // Someone else may have changed them.
    attempt(fetchSettings());
  };
  const tab = (to: Screen, title: string, isCurrent = screen.value === to): JSX.Element => (
    <button aria-current={isCurrent} onClick={() => go(to)}>
      {title}
    </button>
  );
  return (
    <header>
      <h1>Estiva</h1>
      <nav hidden={!info.value}>
        {tab("order", say("Load", "Carga"), isInLoad())}
        {tab("saved", say("Saved loads", "Cargas salvas"))}
        {tab("fleet", say("Fleet", "Frota"))}
        {tab("products", say("Products", "Produtos"))}
        {tab("pallets", say("Pallet types", "Tipos de palete"))}
      </nav>
      <button
        lang={say("pt-BR", "en")}
        onClick={() => chooseLanguage(language.value === "en" ? "pt" : "en")}
      >
        {say("Português", "English")}
      </button>
    </header>
  );
}

function LoadBar(): JSX.Element {
  const hasPlan = Boolean(current.value ?? month.value ?? search.value);
  const label = say("Name of the load", "Nome da carga");
  return (
    <div class="row load-bar">
      <div class="tabs">
        <button aria-pressed={screen.value === "order"} onClick={() => (screen.value = "order")}>
          {say("1. Order", "1. Pedido")}
        </button>
        <button
          aria-pressed={screen.value === "plan"}
          disabled={!hasPlan}
          onClick={() => (screen.value = "plan")}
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
        disabled={isSaved.value || search.value !== undefined}
        onClick={() => attempt(saveLoad())}
      >
        {isSaved.value ? say("Saved", "Salva") : say("Save", "Salvar")}
      </button>
      <button onClick={() => attempt(closeLoad())}>{say("New load", "Nova carga")}</button>
    </div>
  );
}

function Body(): JSX.Element {
  const shown = screen.value;
  if (shown === "saved")
    return (
      <main class="narrow">
        <SavedLoads />
      </main>
    );
  if (shown === "pallets") return <PalletsScreen />;
  if (shown === "fleet" || shown === "products") return <TableScreen key={shown} role={shown} />;
  if (!order.value) return <StartScreen />;
  if (shown === "order") return <OrderScreen order={order.value} />;
  return month.value ? <MonthScreen job={month.value} /> : <PlanScreen />;
}

export function Shell({ onSignIn }: { onSignIn: () => Promise<void> }): JSX.Element {
  const isOpen = info.value !== undefined && !needsToken.value;
  return (
    <>
      <Header />
      {needsToken.value && <SignIn onSignIn={onSignIn} />}
      {isOpen && isInLoad() && order.value && <LoadBar />}
      {isOpen && <Body />}
      <Notices />
    </>
  );
}
