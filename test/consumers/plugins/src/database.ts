import { inject, Injectable, token } from "@tenon/core";
import { Orders } from "./orders";

export const DATABASE_URL = token<string>("DATABASE_URL");

export interface Limits {
  rows: number;
}

@Injectable()
export class Database {
  readonly url = inject(DATABASE_URL);
}

/** It makes this file and orders.ts import each other. */
@Injectable()
export class Reports {
  constructor(readonly orders: Orders) {}
}
