import { Body, Controller, Get, HttpCode, Param, Post } from "@tenon/express";
import createError from "http-errors";
import { Checkout } from "./checkout.js";
import { OrderRepository } from "./order-repository.js";
import { NewOrder, type Order, OrderId } from "./order.js";

@Controller({ path: "/orders", scope: "request" })
export class OrdersController {
  constructor(
    private readonly orders: OrderRepository,
    private readonly checkout: Checkout,
  ) {}

  @Get()
  list(): Promise<Order[]> {
    return this.orders.list();
  }

  @Get("/:id")
  async show(@Param("id", OrderId) id: number): Promise<Order> {
    const order = await this.orders.find(id);
    if (!order) throw createError(404, `You have no order ${id}.`);
    return order;
  }

  @Post()
  @HttpCode(201)
  place(@Body(NewOrder) order: NewOrder): Promise<Order> {
    return this.checkout.place(order);
  }
}
