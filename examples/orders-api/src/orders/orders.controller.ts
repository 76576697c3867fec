import { Body, Controller, Get, Injected, Operation, Param, Post, Returns } from "@tenon/http";
import createError from "http-errors";
import { Failure } from "../failure.js";
import { UnknownCaller } from "../users/current-user.js";
import { Checkout } from "./checkout.js";
import { OrderRepository } from "./order-repository.js";
import { NewOrder, Order, OrderId } from "./order.js";

@Controller({ path: "/orders", scope: "request" })
@Returns(401, UnknownCaller)
export class OrdersController {
  constructor(private readonly orders: OrderRepository) {}

  @Get()
  @Operation({ summary: "List your orders" })
  @Returns(200, Order.array())
  list(): Promise<Order[]> {
    return this.orders.list();
  }

  @Get("/:id")
  @Operation({ summary: "Show one of your orders" })
  @Returns(200, Order)
  @Returns(404, Failure.describe("You have no such order."))
  async show(@Param("id", OrderId) id: number): Promise<Order> {
    const order = await this.orders.find(id);
    if (!order) throw createError(404, `You have no order ${id}.`);
    return order;
  }

  /** Only this route needs a Checkout, so the others do not build one. */
  @Post()
  @Operation({ summary: "Place an order" })
  @Returns(201, Order)
  @Returns(400, Failure)
  @Returns(409, Failure.describe("There is too little in stock."))
  @Returns(422, Failure.describe("There is no such product."))
  place(@Body(NewOrder) order: NewOrder, @Injected(Checkout) checkout: Checkout): Promise<Order> {
    return checkout.place(order);
  }
}
