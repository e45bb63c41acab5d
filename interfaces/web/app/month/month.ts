// A table of many shipments is planned as a batch.
import { computed, signal } from "@preact/signals";
import { ask, follow, info, send } from "../api/client";
import type { Job } from "../api/types";
import { name } from "../loads/name";
import { screen } from "../navigation";
import { settingsVersion } from "../office/settings";
import { order, requestFor } from "../order/order";

export const month = signal<Job>();

const input = computed(() =>
  JSON.stringify([order.value && requestFor(order.value), settingsVersion.value]),
);
const plannedInput = signal("");
export const isMonthOutdated = computed(() => input.value !== plannedInput.value);

export function closeMonth(): void {
  // A job that has expired is gone already.
  if (month.value) send("DELETE", `jobs/${month.value.id}`).catch(() => undefined);
  month.value = undefined;
}

export async function planMonth(): Promise<void> {
  const whole = order.value;
  if (!whole) return;
  closeMonth();
  plannedInput.value = input.value;
  const request = requestFor(whole);
  Object.assign(request.options, {
    name: name.value || undefined,
    time_limit: whole.seconds,
    threads: info.value?.limits.threads,
  });
  const job = (month.value = await ask<Job>("POST", "batches", request));
  screen.value = "plan";
  const isShown = (): boolean => month.value?.id === job.id;
  try {
    await follow(job, (news) => isShown() && Boolean((month.value = news)));
  } catch (error) {
    if (!isShown()) return;
    closeMonth();
    screen.value = "order";
    throw error;
  }
}
