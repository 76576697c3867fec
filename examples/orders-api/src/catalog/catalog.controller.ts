import { Controller, Get } from "@tenon/express";
import { Catalog, type Product } from "./catalog.js";

@Controller({ path: "/products", scope: "request" })
export class CatalogController {
  constructor(private readonly catalog: Catalog) {}

  @Get()
  list(): Promise<Product[]> {
    return this.catalog.list();
  }
}
