import { z } from "zod";

export interface OrderItem {
  readonly sku: string;
  readonly quantity: number;
  readonly priceCents: number;
}

export interface Order {
  readonly id: number;
  readonly user: string;
  readonly items: readonly OrderItem[];
}

export const OrderId = z.string().regex(/^\d+$/, "Expected a whole number").transform(Number).pipe(z.int32());

const NewItem = z.strictObject({
  sku: z.string().regex(/^[\w-]{1,64}$/, "Expected up to 64 letters, digits, hyphens and underscores"),
  quantity: z.int().min(1).max(1000),
});

export const NewOrder = z.strictObject(
  {
    items: z
      .array(NewItem)
      .min(1)
      .max(100)
      .refine((items) => new Set(items.map(({ sku }) => sku)).size === items.length, "List each sku once"),
  },
  {
    error: ({ input }) =>
      input === undefined ? "Send JSON, with Content-Type: application/json" : undefined,
  },
);
export type NewOrder = z.output<typeof NewOrder>;
