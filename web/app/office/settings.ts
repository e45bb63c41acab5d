// The fleet, the catalogue and the pallet types, which the whole office shares. Each change is saved
// at once.
import { signal } from "@preact/signals";
import { documents, isRefusal } from "../api/client";
import type { PalletType, Upload } from "../api/types";
import { say } from "../language";
import { attempt } from "../notices";
import type { Answers } from "../tables/table";

/** It rises once a change is on the server, so that an order can be read again. */
export const settingsVersion = signal(0);

export class Setting<Content> {
  readonly content = signal<Content>();
  private revision = 0;
  private saving = Promise.resolve();

  constructor(private readonly name: string) {}

  async fetch(): Promise<void> {
    const latest = await documents.latest("settings", this.name);
    if ((latest?.revision ?? 0) === this.revision) return;
    const found = latest && (await documents.get<Content>("settings", this.name));
    this.revision = found?.revision ?? 0;
    this.content.value = found?.content;
    settingsVersion.value += 1;
  }

  /** Undefined removes it. */
  change(content: Content | undefined): void {
    this.content.value = content;
    const saved = this.saving.then(() => this.save());
    this.saving = saved.catch(() => undefined);
    attempt(saved);
  }

  private async save(): Promise<void> {
    const content = this.content.peek();
    try {
      if (content === undefined && this.revision > 0)
        await documents.remove("settings", this.name, this.revision);
      this.revision =
        content === undefined
          ? 0
          : (await documents.put("settings", this.name, content, this.revision)).revision;
      settingsVersion.value += 1;
    } catch (error) {
      if (!isRefusal(error, 409)) throw error;
      await this.fetch();
      throw new Error(
        say(
          "Someone else changed this just now, and their version is shown. Make your change again.",
          "Outra pessoa alterou isto agora, e a versão dela está na tela. Refaça a sua alteração.",
        ),
        { cause: error },
      );
    }
  }
}

export type KeptTable = Upload & { options: Answers };

export const settings = {
  fleet: new Setting<KeptTable>("fleet"),
  products: new Setting<KeptTable>("products"),
  /** In cm and kg. */
  pallets: new Setting<{ types: PalletType[] }>("pallets"),
};

export async function fetchSettings(): Promise<void> {
  await Promise.all(Object.values(settings).map((it) => it.fetch()));
}
