import { Injectable } from "@tenon/core";
import createError from "http-errors";
import { UnitOfWork } from "../database/unit-of-work.js";
import type { Product } from "./product.js";

const COLUMNS = 'sku, price_cents AS "priceCents", stock';

@Injectable({ scope: "request", tags: ["traced"] })
export class Catalog {
  constructor(private readonly work: UnitOfWork) {}

  list(): Promise<Product[]> {
    return this.work.query(`SELECT ${COLUMNS} FROM products ORDER BY sku`);
  }

  /** Checks and lowers the stock in one statement, so two orders cannot both get the last item. */
  async take(sku: string, quantity: number): Promise<Product> {
    const [taken] = await this.work.query<Product>(
      `UPDATE products SET stock = stock - $2 WHERE sku = $1 AND stock >= $2 RETURNING ${COLUMNS}`,
      [sku, quantity],
    );
    if (taken) return taken;

    const [product] = await this.work.query<Product>(`SELECT ${COLUMNS} FROM products WHERE sku = $1`, [sku]);
    if (!product) throw createError(422, `No product has the sku "${sku}". GET /products lists them.`);
    throw createError(409, `The order is for ${quantity} of "${sku}", and the stock is ${product.stock}.`);
  }

  async restock(sku: string, quantity: number): Promise<Product> {
    const [product] = await this.work.query<Product>(
      `UPDATE products SET stock = stock + $2 WHERE sku = $1 RETURNING ${COLUMNS}`,
      [sku, quantity],
    );
    if (!product) throw createError(404, `No product has the sku "${sku}". GET /products lists them.`);
    return product;
  }
}
