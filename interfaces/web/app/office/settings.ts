// The fleet, its rate card, the catalogue, the pallet types and the pairs to keep apart, which the
// whole office shares. Each change is saved at once.
import { signal } from "@preact/signals";
import { documents, isRefusal } from "../api/client";
import type { PalletType, Upload } from "../api/types";
import { say } from "../language";
import { mergeBy } from "../merging";
import type { Merge } from "../merging";
import { attempt, endError, LostChange } from "../notices";
import { mergeRows } from "../tables/merging";
import type { Answers, Table } from "../tables/table";
import { queue } from "../work";

/** It rises once a change is on the server, so that an order can be read again. */
export const settingsVersion = signal(0);

export function lostChange(why?: string): LostChange {
  why ??= say(
    "Someone else changed this just now, and their version is shown.",
    "Outra pessoa alterou isto agora, e a versão dela está na tela.",
  );
  return new LostChange(
    `${why} ${say("Your last change was not saved, so make it again.", "Sua última alteração não foi salva, então refaça-a.")}`,
  );
}

export class Setting<Content> {
  readonly content = signal<Content>();
  /** What the server has, as far as is known. */
  private stored: { content?: Content; revision: number } = { revision: 0 };
  private readonly inTurn = queue();

  constructor(
    private readonly name: string,
    private readonly merge: Merge<Content>,
  ) {}

  get revision(): number {
    return this.stored.revision;
  }

  /** `listed` is the revision that the server has lately listed. */
  fetch(listed: number): Promise<void> {
    return this.inTurn(async () => {
      // A change that waits its turn is then saved, or merged, on the revision that it was made on.
      const isUnchanged = (): boolean => this.content.peek() === this.stored.content;
      if (listed === this.revision || !isUnchanged()) return;
      const latest = await this.latest();
      if (latest.revision === this.revision || !isUnchanged()) return;
      this.stored = latest;
      this.content.value = latest.content;
      settingsVersion.value += 1;
    });
  }

  /** Undefined removes it. */
  change(content: Content | undefined): void {
    this.content.value = content;
    attempt(this.inTurn(() => this.save()));
  }

  private async latest(): Promise<typeof this.stored> {
    return (await documents.find<Content>("settings", this.name)) ?? { revision: 0 };
  }

  private async save(): Promise<void> {
    try {
      while (this.content.peek() !== this.stored.content) {
        if (!(await this.trySaving())) await this.mergeWithLatest();
      }
      endError((cause) => cause instanceof LostChange);
    } catch (error) {
      // Plans use what the server has, so that is what must be shown.
      this.content.value = this.stored.content;
      throw error instanceof LostChange ? error : lostChange((error as Error).message);
    }
  }

  /** False if someone else has changed or removed it. */
  private async trySaving(): Promise<boolean> {
    const content = this.content.peek();
    try {
      if (content === undefined) await documents.remove("settings", this.name, this.revision);
      const saved =
        content === undefined
          ? undefined
          : await documents.put("settings", this.name, content, this.revision);
      this.stored = { content, revision: saved?.revision ?? 0 };
    } catch (error) {
      if (isRefusal(error, 409) || (content === undefined && isRefusal(error, 404))) return false;
      throw error;
    }
    settingsVersion.value += 1;
    return true;
  }

  private async mergeWithLatest(): Promise<void> {
    const base = this.stored.content;
    this.stored = await this.latest();
    settingsVersion.value += 1;
    const [mine, theirs] = [this.content.peek(), this.stored.content];
    const both = base && mine && theirs && this.merge(base, mine, theirs);
    if (!both) throw lostChange();
    this.content.value = both;
  }
}

export type KeptTable = Upload & { options?: Answers };

export function tableOf({ options = {}, ...file }: KeptTable): Table {
  return { file, answers: options };
}

const mergeKept: Merge<KeptTable> = (base, mine, theirs) => {
  const both = mergeRows(tableOf(base), tableOf(mine), tableOf(theirs));
  return both && { ...both.file, options: both.answers };
};

export const mergePalletTypes = mergeBy<PalletType>((it) => it.name);

export const settings = {
  fleet: new Setting("fleet", mergeKept),
  rates: new Setting("rates", mergeKept),
  products: new Setting("products", mergeKept),
  /** In cm and kg. */
  pallets: new Setting<{ types: PalletType[] }>("pallets", (base, mine, theirs) => {
    const types = mergePalletTypes(base.types, mine.types, theirs.types);
    return types && { types };
  }),
  rules: new Setting<{ apart: string[] }>("rules", (base, mine, theirs) => {
    const apart = mergeBy<string>(String)(base.apart, mine.apart, theirs.apart);
    return apart && { apart };
  }),
};

/** Each as the option `apart` takes it, such as "food|cleaning". */
export function officePairs(): string[] {
  return settings.rules.content.value?.apart ?? [];
}

/** It also waits for this tab's own changes to be saved. */
export async function fetchSettings(): Promise<void> {
  const listed = new Map((await documents.list("settings")).map((it) => [it.name, it.revision]));
  await Promise.all(Object.entries(settings).map(([name, it]) => it.fetch(listed.get(name) ?? 0)));
}
