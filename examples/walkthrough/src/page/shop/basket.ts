import { Injectable, Service } from "@tenon/core";

export interface Tea {
  readonly name: string;
  readonly price: number;
}

/** The shop's one service. `applyCoupon` is broken on purpose, so that there is a bug to record. */
@Injectable()
export class Basket extends Service<"changed"> {
  readonly teas: Tea[] = [];

  get total(): number {
    return this.teas.reduce((sum, { price }) => sum + price, 0);
  }

  add(tea: Tea): void {
    this.teas.push(tea);
    this.emit("changed");
  }

  applyCoupon(code: string): void {
    console.error("No rule matches the coupon", { code });
    throw new RangeError(`The discount for "${code}" is not a number`);
  }
}
