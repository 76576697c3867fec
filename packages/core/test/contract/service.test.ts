import { Container, Injectable, Service } from "@tenon/core";
import { filter, from, lastValueFrom, toArray } from "rxjs";

@Injectable()
class Counter extends Service<number> {
  count(...numbers: number[]) {
    for (const number of numbers) this.emit(number);
  }
}

test("subscribers hear events from when they subscribe until they unsubscribe", () => {
  const counter = new Counter();
  const [byFunction, byObserver] = [[], []];
  counter.count(1);
  const subscription = counter.events.subscribe((number) => byFunction.push(number));
  counter.events.subscribe({ next: (number) => byObserver.push(number) });
  counter.count(2);
  subscription.unsubscribe();
  counter.count(3);
  expect([byFunction, byObserver]).toEqual([[2], [2, 3]]);
});

test("RxJS takes the stream, which ends when the container is disposed of", async () => {
  const container = new Container();
  const counter = container.resolve(Counter);
  const even = lastValueFrom(
    from(counter.events).pipe(
      filter((number) => number % 2 === 0),
      toArray(),
    ),
  );
  counter.count(1, 2, 3, 4);
  await container.dispose();
  counter.count(6);
  expect(await even).toEqual([2, 4]);
  expect(await lastValueFrom(from(counter.events).pipe(toArray()))).toEqual([]);
});

test("the stream ends after the service's own disposer, even one that fails", async () => {
  @Injectable({ scope: "request" })
  class Closing extends Counter {
    async [Symbol.asyncDispose]() {
      this.count(0);
      throw new Error("cannot close");
    }
  }
  const scope = new Container().createScope();
  const heard = lastValueFrom(from(scope.resolve(Closing).events).pipe(toArray()));
  await expect(scope.dispose()).rejects.toThrow("cannot close");
  expect(await heard).toEqual([0]);
});

test("a subscriber that throws keeps no other from hearing", () => {
  const counter = new Counter();
  const next = jest.fn();
  counter.events.subscribe(() => JSON.parse("{"));
  counter.events.subscribe(next);
  expect(() => counter.count(1)).toThrow(/JSON/);
  expect(next).toHaveBeenCalledWith(1);
});

test("subscribing or unsubscribing during an event counts from then on", () => {
  const counter = new Counter();
  const [added, removed] = [jest.fn(), jest.fn()];
  const first = counter.events.subscribe(() => {
    first.unsubscribe();
    second.unsubscribe();
    counter.events.subscribe(added);
  });
  const second = counter.events.subscribe(removed);
  counter.count(1, 2);
  expect([added.mock.calls, removed.mock.calls]).toEqual([[[2]], []]);
});
