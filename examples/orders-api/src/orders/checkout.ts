import { Injectable } from "@tenon/core";
import { Intercept } from "@tenon/core/intercept";
import { AuditTrail } from "../audit/audit-trail.js";
import { Catalog } from "../catalog/catalog.js";
import { InTransaction } from "../database/in-transaction.js";
import { Events } from "../events/events.js";
import { Logger } from "../logging/logger.js";
import { OrderRepository } from "./order-repository.js";
import type { NewOrder, Order, OrderItem } from "./order.js";

@Injectable({ scope: "request", tags: ["traced"] })
export class Checkout {
  constructor(
    private readonly orders: OrderRepository,
    private readonly catalog: Catalog,
    private readonly audit: AuditTrail,
    private readonly events: Events,
    private readonly logger: Logger,
  ) {}

  async place(wanted: NewOrder): Promise<Order> {
    // A call on `this` is intercepted too, so the order is committed by the time that it is announced.
    const order = await this.save(wanted);
    this.logger.info(`${order.user} placed order ${order.id}`);
    await this.events.emit("order.placed", order);
    return order;
  }

  /** Three modules write here and none is handed a transaction: they share the request's. */
  @Intercept(InTransaction)
  private async save(wanted: NewOrder): Promise<Order> {
    const { id, user } = await this.orders.create();
    await this.audit.record(`Placed order ${id}`);

    const items: OrderItem[] = [];
    // Every order locks its products in the same sequence, so no two can deadlock.
    for (const { sku, quantity } of wanted.items.toSorted((a, b) => (a.sku < b.sku ? -1 : 1))) {
      const { priceCents } = await this.catalog.take(sku, quantity);
      const item = { sku, quantity, priceCents };
      await this.orders.addItem(id, item);
      items.push(item);
    }
    return { id, user, items };
  }
}
