import { z } from "zod";
import { Product, Quantity, Sku } from "../catalog/product.js";

const NewItem = z.strictObject({ sku: Sku, quantity: Quantity });

export const NewOrder = z
  .strictObject(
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
  )
  .meta({ id: "NewOrder", examples: [{ items: [{ sku: "chisel", quantity: 2 }] }] });
export type NewOrder = z.output<typeof NewOrder>;

export const OrderItem = NewItem.extend({ priceCents: Product.shape.priceCents }).meta({ id: "OrderItem" });
export type OrderItem = z.output<typeof OrderItem>;

export const Order = z
  .object({ id: z.int32().min(1), user: z.string(), items: z.array(OrderItem) })
  .meta({ id: "Order" });
export type Order = z.output<typeof Order>;

export const OrderId = z.string().regex(/^\d+$/, "Expected a whole number").transform(Number).pipe(z.int32());
