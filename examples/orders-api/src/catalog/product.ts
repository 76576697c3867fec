import { z } from "zod";

export const Sku = z
  .string()
  .regex(/^[\w-]{1,64}$/, "Expected up to 64 letters, digits, hyphens and underscores")
  // Swagger UI fills a parameter in from `example` alone.
  .meta({ examples: ["chisel"], example: "chisel" });

export const Quantity = z
  .int()
  .min(1)
  .max(1000)
  .meta({ examples: [3] });

export const Product = z
  .object({
    sku: Sku,
    priceCents: z.int32().meta({ examples: [1800] }),
    stock: z.int32().min(0),
  })
  .meta({ id: "Product" });
export type Product = z.output<typeof Product>;
