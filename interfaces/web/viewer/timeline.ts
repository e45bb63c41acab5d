// The slider. It plays the loading step by step, or the unloading stop by stop.
import { entry, filled } from "./data";
import type { Parcel, Plan, Truck } from "./data";
import { find, numberText } from "./page";

const millisecondsAPlay = 15_000;

export class Timeline {
  private readonly phase = find("#phase", HTMLSelectElement);
  private readonly slider = find("#slider", HTMLInputElement);
  private readonly play = find("#play", HTMLButtonElement);
  private timer?: number;
  /** The slider's state, which is asked for once a box. */
  private now = { isLoading: true, at: 0, end: 0 };

  constructor(
    private truck: Truck,
    private readonly phrases: Plan["phrases"],
    private readonly onChange: () => void,
  ) {
    this.phase.addEventListener("change", () => this.setTruck(this.truck));
    this.play.addEventListener("click", () =>
      this.timer === undefined ? this.start() : this.pause(),
    );
    this.slider.addEventListener("input", () => {
      this.pause();
      this.moveTo(this.slider.valueAsNumber);
    });
  }

  /** Either phase starts with the truck full. */
  setTruck(truck: Truck): void {
    this.truck = truck;
    this.phase.hidden = truck.deck !== undefined;
    const isLoading = this.phase.hidden || this.phase.value === "loading";
    this.now = { isLoading, at: 0, end: (isLoading ? truck.steps : truck.stops).length };
    this.slider.max = String(this.now.end);
    this.pause();
    this.moveTo(isLoading ? this.now.end : 0);
  }

  isAboard(parcel: Parcel): boolean {
    return this.now.isLoading ? parcel.step < this.now.at : parcel.product.stop >= this.now.at;
  }

  /** Whether it has just been put in, on the way to a full truck. */
  isNew(parcel: Parcel): boolean {
    const { isLoading, at, end } = this.now;
    return isLoading && at < end && parcel.step === at - 1;
  }

  private moveTo(at: number): void {
    this.now.at = this.slider.valueAsNumber = at;
    const caption = this.caption();
    find("#caption", HTMLElement).textContent = caption;
    this.slider.setAttribute("aria-valuetext", caption);
    this.onChange();
  }

  private caption(): string {
    const { isLoading, at, end } = this.now;
    const { empty, loaded, emptyPallet, built } = this.phrases;
    const [first, last] = this.truck.deck === undefined ? [empty, loaded] : [emptyPallet, built];
    if (at === 0) return isLoading ? first : last;
    if (!isLoading) return entry(this.truck.stops, at - 1).after;
    const words = entry(this.truck.steps, at - 1);
    const step = filled(this.phrases.step, numberText(at), numberText(end), words);
    return at === end ? `${last} ${step}` : step;
  }

  private start(): void {
    if (this.now.at === this.now.end) this.moveTo(0);
    this.play.textContent = this.phrases.pause;
    this.timer = setInterval(
      () => {
        this.moveTo(this.now.at + 1);
        if (this.now.at === this.now.end) this.pause();
      },
      Math.min(900, Math.max(40, millisecondsAPlay / this.now.end)),
    );
  }

  private pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.play.textContent = this.phrases.play;
  }
}
