// A process that works on the queue "orders" until it gets a signal. Each job has a request scope of its own.
import { BullModule, Processor, WorkerHost } from "@nestjs/bullmq";
import { Inject, Injectable, Scope } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import Redis from "ioredis";
import { pause, start } from "./scenario";

const connection = { host: "127.0.0.1", port: Number(process.env.REDIS_PORT) };
const redis = new Redis(connection);
const name = process.env.WORKER;

@Injectable({ scope: Scope.REQUEST })
class UnitOfWork {
  uses = 0;
  constructor(@Inject(REQUEST) readonly job) {}
  onDispose() {
    return redis.sadd(`disposed:${name}`, this.job.id);
  }
}

// A short lock lets the jobs of a killed worker return to the queue soon.
@Processor("orders", { concurrency: 8, lockDuration: 3000, stalledInterval: 500, maxStalledCount: 100 })
class Orders extends WorkerHost {
  constructor(private readonly work: UnitOfWork) {
    super();
  }

  async process(job) {
    if (this.work.job !== job || ++this.work.uses !== 1) throw new Error("The job shares its scope.");
    await pause(20);
    await redis.sadd(`done:${name}`, job.id);
  }
}

const imports = [BullModule.forRoot({ connection }), BullModule.registerQueue({ name: "orders" })];
void start({ imports, providers: [Orders, UnitOfWork] }).then((application) =>
  application.enableShutdownHooks(),
);
