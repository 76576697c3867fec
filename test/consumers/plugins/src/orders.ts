import { Injectable } from "@tenon/core";
import { Database, Limits } from "./database";

@Injectable()
export class Orders {
  constructor(
    readonly database: Database,
    readonly clock: Clock,
    readonly limits: Limits = { rows: 10 },
  ) {}
}

@Injectable()
export class Clock {
  stackTrace(): string {
    return new Error().stack!;
  }
}
