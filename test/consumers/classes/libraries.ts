import assert from "node:assert/strict";
import { Container, Injectable } from "@tenon/core";
import { createApplication, Module } from "@tenon/modules";
import { Redis } from "ioredis";
import { Column, DataSource, Entity, PrimaryColumn, Repository } from "typeorm";

// No client here ever connects: those built with no arguments take this default too.
Object.assign((Redis as unknown as { defaultOptions: object }).defaultOptions, { lazyConnect: true });
Redis.prototype.connect = () => assert.fail("A client tried to connect.");

@Injectable()
class Cache extends Redis {}

@Injectable()
class Queue extends Redis {
  constructor() {
    super({ keyPrefix: "queue:", lazyConnect: true });
  }
}

@Entity()
class User {
  @PrimaryColumn() id!: number;
  @Column() name!: string;
}

@Injectable()
class Users extends Repository<User> {
  constructor(source: DataSource) {
    super(User, source.manager);
  }
}

const source = {
  provide: DataSource,
  useFactory: () => new DataSource({ type: "sqljs", entities: [User], synchronize: true }).initialize(),
  dispose: (opened: DataSource) => opened.destroy(),
};

@Module({ providers: [Cache, Queue, { provide: "redis", useClass: Redis }, source, Users] })
class AppModule {}

const application = await createApplication(AppModule);
assert.deepEqual(
  [Cache, Queue, "redis"].map((token) => (application.get(token) as Redis).status),
  ["wait", "wait", "wait"],
);
assert.equal(application.get(Queue).options.keyPrefix, "queue:");
await application.get(Users).save({ id: 1, name: "user-1" });
assert.equal((await application.get(Users).findOneByOrFail({ id: 1 })).name, "user-1");
await application.close();

const [problem, ...more] = new Container().register(Cache, Queue).validate();
assert.deepEqual(more, []);
assert.match(problem!.message, /\{ provide: Cache, useClass: Cache, deps: \[\.\.\.\] \}/);
assert.equal(
  new Container().register({ provide: Cache, useClass: Cache, deps: [] }).resolve(Cache).status,
  "wait",
);

console.log("libraries work");
