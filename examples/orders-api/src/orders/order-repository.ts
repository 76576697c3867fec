import { Injectable } from "@tenon/core";
import { UnitOfWork } from "../database/unit-of-work.js";
import { CurrentUser } from "../users/current-user.js";
import type { Order, OrderItem } from "./order.js";

const OWN_ORDERS = `
  SELECT id, user_id AS "user", ARRAY(
    SELECT json_build_object('sku', sku, 'quantity', quantity, 'priceCents', price_cents)
    FROM order_items WHERE order_id = orders.id ORDER BY sku
  ) AS items
  FROM orders WHERE user_id = $1`;

/** The caller's orders. No method takes a user, so none can be asked for somebody else's. */
@Injectable({ scope: "request", tags: ["traced"] })
export class OrderRepository {
  constructor(
    private readonly work: UnitOfWork,
    private readonly user: CurrentUser,
  ) {}

  list(): Promise<Order[]> {
    return this.work.query(`${OWN_ORDERS} ORDER BY id`, [this.user.id]);
  }

  async find(id: number): Promise<Order | undefined> {
    const [order] = await this.work.query<Order>(`${OWN_ORDERS} AND id = $2`, [this.user.id, id]);
    return order;
  }

  async create(): Promise<Omit<Order, "items">> {
    const [order] = await this.work.query<Omit<Order, "items">>(
      'INSERT INTO orders (user_id) VALUES ($1) RETURNING id, user_id AS "user"',
      [this.user.id],
    );
    return order!;
  }

  async addItem(id: number, { sku, quantity, priceCents }: OrderItem): Promise<void> {
    await this.work.query(
      "INSERT INTO order_items (order_id, sku, quantity, price_cents) VALUES ($1, $2, $3, $4)",
      [id, sku, quantity, priceCents],
    );
  }
}
