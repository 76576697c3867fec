import { Injectable } from "@tenon/core";
import { UnitOfWork } from "../database/unit-of-work.js";
import { OnEvent } from "../events/events.js";
import type { Order } from "../orders/order.js";
import { Mailer } from "./mailer.js";

/** Nothing injects it. Each event gets a new scope, and so a UnitOfWork that sees only what has been committed. */
@Injectable({ scope: "request", tags: ["traced"] })
export class Receipts {
  constructor(
    private readonly work: UnitOfWork,
    private readonly mailer: Mailer,
  ) {}

  @OnEvent("order.placed")
  async send({ id, user }: Order): Promise<void> {
    const [total] = await this.work.query<{ amount: string }>(
      "SELECT round(sum(quantity::numeric * price_cents) / 100, 2) AS amount FROM order_items WHERE order_id = $1",
      [id],
    );
    await this.mailer.send(user, `Your receipt for order ${id} comes to ${total!.amount}.`);
  }
}
