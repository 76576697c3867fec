// The application that every server wires: three request-scoped services over two singletons.
// Parameters are named for what they take, which is how Awilix finds it.
import type { IncomingHttpHeaders } from "node:http";
import type { HonoRequest } from "hono";

export const ROUTE = "/orders/:id";
export const USER_HEADER = "x-user";

export interface Order {
  id: string;
  user: string;
  item: string;
  price: number;
}

export class Catalog {
  item(id: string): string {
    return `item-${id}`;
  }
}

export class Prices {
  of(item: string): number {
    return item.length * 100;
  }
}

export class Session {
  readonly user: string;

  constructor(request: { headers: IncomingHttpHeaders }) {
    this.user = request.headers[USER_HEADER] as string;
  }
}

export class HonoSession implements Session {
  readonly user: string;

  constructor(request: HonoRequest) {
    this.user = request.header(USER_HEADER)!;
  }
}

export class Orders {
  constructor(
    private readonly session: Session,
    private readonly catalog: Catalog,
    private readonly prices: Prices,
  ) {}

  find(id: string): Order {
    const item = this.catalog.item(id);
    return { id, user: this.session.user, item, price: this.prices.of(item) };
  }
}

export class OrdersHandler {
  constructor(private readonly orders: Orders) {}

  show(id: string): Order {
    return this.orders.find(id);
  }
}
