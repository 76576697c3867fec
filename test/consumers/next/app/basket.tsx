"use client";
import { Injectable, Service } from "@tenon/core";
import { useService, useServiceState } from "@tenon/react";
import { useEffect } from "react";

@Injectable()
class Basket extends Service<"changed"> {
  readonly items: string[] = [];

  add(item: string): void {
    if (!this.items.includes(item)) this.items.push(item);
    this.emit("changed");
  }
}

export function AddButton({ action }: { action: () => Promise<string> }) {
  const basket = useService(Basket);
  useEffect(() => basket.add("restored"), [basket]);
  return <button onClick={async () => basket.add(await action())}>Add</button>;
}

export function Items() {
  const items = useServiceState(Basket, ({ items }) => items);
  return <output>{items.join()}</output>;
}
