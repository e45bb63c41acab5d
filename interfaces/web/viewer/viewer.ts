// Which boxes are shown, and what is said of them. Users' text is only ever set as textContent.
import { Color, Vector3 } from "three";
import { colouringBy } from "./colouring";
import type { Look } from "./colouring";
import { blocksOf, boxesOf, entry, filled, flaggedOf } from "./data";
import type { Flagged, Parcel, Plan, Product } from "./data";
import { button, find, numberText } from "./page";
import { hazardColour, highlight } from "./stage";
import type { Shown, Stage } from "./stage";
import { Timeline } from "./timeline";

/** "São" is found by "sao". */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function swatchOf(colour: string): HTMLElement {
  const swatch = document.createElement("i");
  swatch.style.background = colour;
  return swatch;
}

function legendEntry({ colour, label }: Look): HTMLElement {
  const element = document.createElement("span");
  element.append(swatchOf(colour), label);
  return element;
}

function withSwatch(element: HTMLElement, colour: string, isPressed: boolean): HTMLElement {
  element.prepend(swatchOf(colour));
  element.setAttribute("aria-pressed", String(isPressed));
  return element;
}

export class Viewer {
  private readonly picker = find("#truck", HTMLSelectElement);
  private readonly search = find("#search", HTMLInputElement);
  private readonly colouring = find("#colouring", HTMLSelectElement);
  private readonly back = find("#back", HTMLButtonElement);
  private readonly timeline: Timeline;
  private blocks: Parcel[] = [];
  private parcels: Parcel[] = [];
  private flagged: Flagged[] = [];
  private showsOnlyHazards = false;
  private colours = new Map<Product, Color>();
  private readonly hiddenStops = new Set<number>();
  /** None while nothing is searched for. */
  private matches?: Set<Product>;
  private selected?: Parcel;
  /** Those that are drawn in full, and can be picked. */
  solid: Parcel[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly stage: Stage,
  ) {
    this.timeline = new Timeline(entry(plan.trucks, 0), plan.phrases, () => this.update());
    this.picker.addEventListener("change", () => this.showTruck(this.picker.selectedIndex));
    this.search.addEventListener("input", () => {
      this.findMatches();
      this.update();
    });
    this.colouring.addEventListener("change", () => {
      this.chooseColours();
      this.update();
    });
    this.showTruck(0);
  }

  showTruck(index: number): void {
    const truck = entry(this.plan.trucks, index);
    this.picker.selectedIndex = index;
    this.back.hidden = true;
    find("#stops", HTMLElement).hidden = truck.deck !== undefined && truck.hazards.length === 0;
    this.blocks = blocksOf(truck);
    this.parcels = this.blocks.flatMap(boxesOf);
    find("#cab", HTMLElement).textContent = this.plan.phrases[truck.isContainer ? "front" : "cab"];
    this.flagged = flaggedOf(truck);
    this.showsOnlyHazards = false;
    this.hiddenStops.clear();
    find("#stops", HTMLElement).replaceChildren(
      ...truck.stops.map((stop, i) => this.stopButton(stop.label, stop.colour, i)),
      ...(this.flagged.length > 0 ? [this.hazardsButton()] : []),
    );
    this.chooseColours();
    this.stage.setTruck(truck);
    this.findMatches();
    this.timeline.setTruck(truck);
  }

  /** Shows the selected pallet's own boxes, with a way back to its truck. */
  openSelected(): void {
    const pallet = this.selected?.product.pallet;
    if (!pallet) return;
    const from = this.picker.selectedIndex;
    this.showTruck(pallet.opens);
    this.back.textContent = filled(this.plan.phrases.back, numberText(from + 1));
    this.back.onclick = () => this.showTruck(from);
    this.back.hidden = false;
  }

  select(parcel?: Parcel): void {
    if (parcel === this.selected) return;
    this.selected = parcel;
    this.update();
  }

  /** Goes forwards or backwards through the boxes that are shown, in loading order. */
  selectNext(direction: 1 | -1): void {
    const from = this.selected ? this.solid.indexOf(this.selected) : Math.min(0, -direction);
    this.select(this.solid.at((from + direction) % this.solid.length));
  }

  private chooseColours(): void {
    const truck = entry(this.plan.trucks, this.picker.selectedIndex);
    // All of a pallet is for one stop.
    const isOneColour = truck.deck !== undefined && this.colouring.value === "stop";
    const choice = isOneColour ? "contents" : this.colouring.value;
    const lookOf = colouringBy(choice, this.plan);
    const looks = truck.products.map((product) => lookOf(product, truck));
    this.colours = new Map(truck.products.map((it, i) => [it, new Color(entry(looks, i).colour)]));
    // The stops' buttons are their own legend.
    const isByStop = choice === "stop";
    find("#stops", HTMLElement).classList.toggle("uncoloured", !isByStop);
    const listed = isByStop ? [] : [...new Map(looks.map((it) => [it.rank, it])).values()];
    const most = 40;
    find("#legend", HTMLElement).replaceChildren(
      ...listed
        .sort((a, b) => a.rank - b.rank)
        .slice(0, most)
        .map(legendEntry),
      listed.length > most ? filled(this.plan.phrases.more, numberText(listed.length - most)) : "",
    );
  }

  private stopButton(label: string, colour: string, stop: number): HTMLElement {
    const element = button(label, () => {
      const isShown = this.hiddenStops.delete(stop);
      if (!isShown) this.hiddenStops.add(stop);
      element.setAttribute("aria-pressed", String(isShown));
      this.update();
    });
    return withSwatch(element, colour, true);
  }

  /** Crushed boxes lie under others, so they can be seen only with the rest faded. */
  private hazardsButton(): HTMLElement {
    const element = button(this.plan.phrases.onlyHazards, () => {
      this.showsOnlyHazards = !this.showsOnlyHazards;
      element.setAttribute("aria-pressed", String(this.showsOnlyHazards));
      this.update();
    });
    element.id = "only-hazards";
    return withSwatch(element, hazardColour, false);
  }

  private hazardsOf({ place, step }: Parcel): Flagged[] {
    const centre = place.getCenter(new Vector3());
    return this.flagged.filter((it) => it.step === step && it.place.containsPoint(centre));
  }

  private findMatches(): void {
    const wanted = folded(this.search.value.trim());
    const status = find("#matches", HTMLElement);
    this.matches = undefined;
    status.replaceChildren();
    if (wanted === "") return;
    const isWanted = (product: Product): boolean =>
      [product.id, product.label, product.client, product.order].some((it) =>
        folded(it).includes(wanted),
      ) ||
      (product.pallet !== undefined &&
        entry(this.plan.trucks, product.pallet.opens).products.some(isWanted));
    const matches = new Set(
      entry(this.plan.trucks, this.picker.selectedIndex).products.filter(isWanted),
    );
    this.matches = matches;
    const found = this.parcels.filter((it) => matches.has(it.product)).length;
    status.append(filled(this.plan.phrases.found, numberText(found)));
    const others = this.plan.trucks.flatMap((truck, i) =>
      i !== this.picker.selectedIndex && truck.deck === undefined && truck.products.some(isWanted)
        ? [button(String(i + 1), () => this.showTruck(i))]
        : [],
    );
    if (others.length > 0) status.append(` ${this.plan.phrases.elsewhere}`, ...others);
  }

  private update(): void {
    const shown: Shown[] = this.blocks
      .filter(
        (parcel) => this.timeline.isAboard(parcel) && !this.hiddenStops.has(parcel.product.stop),
      )
      .map((parcel) => ({
        parcel,
        colour: this.timeline.isNew(parcel)
          ? highlight
          : (this.colours.get(parcel.product) ?? highlight),
        isGhost: this.matches?.has(parcel.product) === false,
      }));
    const steps = new Set(shown.filter((it) => !it.isGhost).map((it) => it.parcel.step));
    this.solid = this.parcels.filter(
      (it) => steps.has(it.step) && (!this.showsOnlyHazards || this.hazardsOf(it).length > 0),
    );
    for (const it of shown) it.isGhost ||= this.showsOnlyHazards;
    if (this.selected && !this.solid.includes(this.selected)) this.selected = undefined;
    find("#details", HTMLElement).textContent = this.selected ? this.detailsOf(this.selected) : "";
    const flagged = this.flagged.filter((it) => steps.has(it.step)).map((it) => it.place);
    this.stage.show(shown, flagged, this.selected);
  }

  private detailsOf(parcel: Parcel): string {
    const { product, place, step } = parcel;
    const length = (value: number): string => `${numberText(value)}\u00a0${this.plan.unit}`;
    const { margin = 0 } = entry(this.plan.trucks, this.picker.selectedIndex);
    const size = place.getSize(new Vector3()).sub(new Vector3(margin, margin, 0));
    return [
      product.label,
      product.client,
      product.pallet?.contents ?? "",
      `${numberText(size.x)} × ${numberText(size.y)} × ${length(size.z)}. ${product.facts}.`,
      filled(this.plan.phrases.place, numberText(step + 1), ...place.min.toArray().map(length)),
      ...this.hazardsOf(parcel).map((it) => filled(this.plan.phrases.hazard, it.words)),
      product.pallet ? this.plan.phrases.open : "",
    ]
      .filter((line) => line !== "")
      .join("\n");
  }
}
