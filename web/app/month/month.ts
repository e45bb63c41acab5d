// A table of many shipments is planned as a batch.
import { signal } from "@preact/signals";
import { ask, follow, info, send } from "../api/client";
import type { Job } from "../api/types";
import { name } from "../loads/name";
import { screen } from "../navigation";
import { requestFor } from "../order/order";
import type { Order } from "../order/order";

export const month = signal<Job>();

export function closeMonth(): void {
  // A job that has expired is gone already.
  if (month.value) send("DELETE", `jobs/${month.value.id}`).catch(() => undefined);
  month.value = undefined;
}

export async function planMonth(order: Order): Promise<void> {
  closeMonth();
  const request = requestFor(order);
  Object.assign(request.options, {
    name: name.value || undefined,
    time_limit: order.seconds,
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
