import { optional, token } from "@tenon/core";
import { Module, provide, Scope } from "@tenon/modules";

const PORT = token<number>("PORT");
const HOST = token<string>("HOST");

class Mailer {
  constructor(readonly host: string) {}
  send(): void {}
}

class Clock {
  now = 0;
}

const shared = provide(PORT, { useValue: 80 });

@Module({
  providers: [
    shared,
    provide(HOST, {
      useFactory: async (port, clock) => `${port.toFixed()}${clock?.now}`,
      inject: [PORT, optional(Clock)],
    }),
    provide(Mailer, { useClass: Mailer, deps: [HOST], scope: Scope.REQUEST }),
    provide(token<Clock>("CLOCK"), { useExisting: Clock }),
    provide("user", { fromScope: true }),
    // A plain object is not checked, so that a test can list a partial mock.
    { provide: Mailer, useValue: { send() {} } },
  ],
  exports: [shared],
})
export class Right {}

@Module({
  providers: [
    // @ts-expect-error -- a string is no number
    provide(PORT, { useValue: "80" }),
    // @ts-expect-error -- the factory gives a string
    provide(PORT, { useFactory: (host) => host, inject: [HOST] }),
    // @ts-expect-error -- nothing is injected
    provide(PORT, { useFactory: (host: string) => host.length }),
    // @ts-expect-error -- the constructor takes a string
    provide(Mailer, { useClass: Mailer, deps: [PORT] }),
    // @ts-expect-error -- a Clock is no Mailer
    provide(Mailer, { useExisting: Clock }),
  ],
})
export class Wrong {}
