import { Body, Controller, Get, Operation, Param, Post, Returns, UseGuards } from "@tenon/http";
import { Failure } from "../failure.js";
import { UnknownCaller } from "../users/current-user.js";
import { HasRole, Roles } from "../users/has-role.js";
import { Catalog } from "./catalog.js";
import { Product, Quantity, Sku } from "./product.js";

@Controller({ path: "/products", scope: "request" })
export class CatalogController {
  constructor(private readonly catalog: Catalog) {}

  @Get()
  @Operation({ summary: "List prices and stock", security: [] })
  @Returns(200, Product.array())
  list(): Promise<Product[]> {
    return this.catalog.list();
  }

  @Post("/:sku/restock")
  @UseGuards(HasRole)
  @Roles(["staff"])
  @Operation({ summary: "Add to a product's stock" })
  @Returns(200, Product)
  @Returns(400, Failure)
  @Returns(401, UnknownCaller)
  @Returns(403, Failure.describe("You lack the role."))
  @Returns(404, Failure.describe("There is no such product."))
  restock(@Param("sku", Sku) sku: string, @Body("quantity", Quantity) quantity: number): Promise<Product> {
    return this.catalog.restock(sku, quantity);
  }
}
