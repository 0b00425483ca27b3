import { z } from "zod";

export const totalSchema = z.number();
export const itemSchema = z.object({ name: z.string(), size: z.number() });

// The checks by hand go through the same entry to zod as the host's do.
const totals = totalSchema["~standard"];
const items = itemSchema["~standard"];

export function checkTotal(total) {
  if (totals.validate(total).issues) throw new TypeError("not a total");
  return total;
}

export function checkItem(item) {
  if (items.validate(item).issues) throw new TypeError("not an item");
  return item;
}
