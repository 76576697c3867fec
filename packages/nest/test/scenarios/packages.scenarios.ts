import { Writable } from "node:stream";
import { CACHE_MANAGER, CacheModule } from "@nestjs/cache-manager";
import { Inject, Injectable, Scope } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import {
  CommandBus,
  CommandHandler,
  CqrsModule,
  EventBus,
  EventsHandler,
  QueryBus,
  QueryHandler,
} from "@nestjs/cqrs";
import { EventEmitter2, EventEmitterModule, OnEvent } from "@nestjs/event-emitter";
import { Cron, Interval, ScheduleModule, SchedulerRegistry } from "@nestjs/schedule";
import {
  HealthCheckService,
  MemoryHealthIndicator,
  TerminusModule,
  TypeOrmHealthIndicator,
} from "@nestjs/terminus";
import { getRepositoryToken, InjectRepository, TypeOrmModule } from "@nestjs/typeorm";
import { InjectPinoLogger, LoggerModule } from "nestjs-pino";
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from "typeorm";
import { both, moduleOf, start, tenonOnly, Test, until, using } from "./scenario";

@Entity()
class Order {
  @PrimaryGeneratedColumn() id: number;
  @Column() item: string;
}

@Injectable()
class Orders {
  constructor(@InjectRepository(Order) readonly repository) {}
}

const OrdersModule = moduleOf({ imports: [TypeOrmModule.forFeature([Order])], providers: [Orders] });
const database = () =>
  TypeOrmModule.forRootAsync({
    useFactory: () => ({ type: "sqljs", autoLoadEntities: true, synchronize: true }),
  });

both(
  "@nestjs/typeorm stores a row, and closes its connection",
  { rows: [{ id: 1, item: "tea" }], isOpen: false },
  async () => {
    const app = await start({ imports: [database(), OrdersModule] });
    const { repository } = app.get(Orders);
    await repository.save({ item: "tea" });
    const rows = await repository.find();
    await app.close();
    return { rows, isOpen: app.get(DataSource).isInitialized };
  },
);

both("a repository of @nestjs/typeorm is replaced in a testing module", "fake", async () => {
  const module = await Test.createTestingModule({ imports: [OrdersModule] })
    .overrideProvider(getRepositoryToken(Order))
    .useValue("fake")
    .compile();
  return module.get(Orders).repository;
});

both(
  "@nestjs/terminus checks the database and the heap",
  { status: "ok", checked: ["database", "heap"] },
  () =>
    using({ imports: [database(), TerminusModule] }, async (app) => {
      const [typeOrm, memory] = await Promise.all([
        app.resolve(TypeOrmHealthIndicator),
        app.resolve(MemoryHealthIndicator),
      ]);
      const { status, info } = await app
        .get(HealthCheckService)
        .check([
          () => typeOrm.pingCheck("database", { timeout: 20_000 }),
          () => memory.checkHeap("heap", 2 ** 40),
        ]);
      return { status, checked: Object.keys(info).sort() };
    }),
);

both("@nestjs/schedule runs intervals and registers cron jobs", ["nightly"], () => {
  @Injectable()
  class Jobs {
    ticks = 0;
    @Interval(5)
    tick() {
      this.ticks++;
    }
    @Cron("0 0 * * *", { name: "nightly" })
    nightly() {}
  }
  return using({ imports: [ScheduleModule.forRoot()], providers: [Jobs] }, async (app) => {
    await until(() => app.get(Jobs).ticks >= 2);
    return [...app.get(SchedulerRegistry).getCronJobs().keys()];
  });
});

function listeners(log) {
  @Injectable()
  class Always {
    @OnEvent("placed")
    hear({ id }) {
      log.push(`singleton ${id}`);
    }
  }
  @Injectable({ scope: Scope.REQUEST })
  class EachTime {
    constructor(@Inject(REQUEST) readonly request) {}
    @OnEvent("placed", { promisify: true })
    async hear() {
      log.push(`scoped ${this.request.id}`);
    }
    onDispose() {
      log.push(`disposed ${this.request.id}`);
    }
  }
  return { imports: [EventEmitterModule.forRoot()], providers: [Always, EachTime] };
}

both(
  "@nestjs/event-emitter calls singleton and request-scoped listeners",
  ["scoped 1", "scoped 2", "singleton 1", "singleton 2"],
  () => {
    const log = [];
    return using(listeners(log), async (app) => {
      await Promise.all([1, 2].map((id) => app.get(EventEmitter2).emitAsync("placed", { id })));
      return log.filter((line) => !line.startsWith("disposed")).sort();
    });
  },
);

tenonOnly(
  "a request-scoped listener is disposed of after its event",
  ["singleton 1", "scoped 1", "disposed 1"],
  () => {
    const log = [];
    return using(listeners(log), async (app) => {
      app.get(EventEmitter2).emit("placed", { id: 1 });
      await until(() => log.length === 3);
      return [...log];
    });
  },
);

both("@nestjs/cqrs routes commands, events and request-scoped queries", ["placed", ["tea"], 1, 1], () => {
  class Place {}
  class Placed {
    item = "tea";
  }
  class Count {}
  @CommandHandler(Place)
  class OnPlace {
    constructor(readonly events: EventBus) {}
    async execute() {
      this.events.publish(new Placed());
      return "placed";
    }
  }
  @EventsHandler(Placed)
  class OnPlaced {
    items = [];
    handle({ item }) {
      this.items.push(item);
    }
  }
  @QueryHandler(Count, { scope: Scope.REQUEST })
  class OnCount {
    calls = 0;
    async execute() {
      return ++this.calls;
    }
  }
  return using({ imports: [CqrsModule.forRoot()], providers: [OnPlace, OnPlaced, OnCount] }, async (app) => {
    const answer = await app.get(CommandBus).execute(new Place());
    await until(() => app.get(OnPlaced).items.length > 0);
    const count = () => app.get(QueryBus).execute(new Count());
    return [answer, app.get(OnPlaced).items, await count(), await count()];
  });
});

both("@nestjs/cache-manager keeps a value", 42, () =>
  using({ imports: [CacheModule.register()] }, async (app) => {
    await app.get(CACHE_MANAGER).set("answer", 42);
    return app.get(CACHE_MANAGER).get("answer");
  }),
);

both("nestjs-pino logs with a provider's context", [{ context: "Billing", msg: "charged" }], () => {
  const lines = [];
  const write = (line, _, done) => (lines.push(JSON.parse(line)), done());
  @Injectable()
  class Billing {
    constructor(@InjectPinoLogger("Billing") readonly logger) {}
  }
  return using(
    { imports: [LoggerModule.forRoot({ pinoHttp: [{}, new Writable({ write })] })], providers: [Billing] },
    (app) => {
      app.get(Billing).logger.info("charged");
      return lines.map(({ context, msg }) => ({ context, msg }));
    },
  );
});
