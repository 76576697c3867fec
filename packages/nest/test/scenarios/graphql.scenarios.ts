import { Inject, Injectable, ParseIntPipe, Scope, UseGuards } from "@nestjs/common";
import { APP_GUARD, ContextIdFactory, REQUEST } from "@nestjs/core";
import { AbstractGraphQLDriver, Args, GraphQLFactory, GraphQLModule, Query, Resolver } from "@nestjs/graphql";
import { graphql } from "graphql";
import { both, pause, tenonOnly, using } from "./scenario";

class NoServer extends AbstractGraphQLDriver {
  async start() {}
  async stop() {}
}

let disposed = 0;

@Injectable({ scope: Scope.REQUEST })
class Session {
  calls = 0;
  constructor(@Inject(REQUEST) readonly context) {}
  onDispose() {
    disposed++;
  }
}

@Injectable()
class IsAdmin {
  constructor(readonly session: Session) {}
  canActivate() {
    return this.session.context.user === "admin";
  }
}

@Injectable({ scope: Scope.REQUEST })
class IsKnown {
  constructor(@Inject(REQUEST) readonly context) {}
  canActivate() {
    return this.context.user !== undefined;
  }
}

@Resolver()
class Arithmetic {
  @Query(() => Number)
  double(@Args("text", { type: () => String }, ParseIntPipe) number: unknown) {
    return (number as number) + (number as number);
  }
}

@Resolver()
class Secrets {
  @Query(() => String)
  @UseGuards(IsAdmin)
  secret() {
    return "42";
  }
}

@Resolver()
class Visits {
  constructor(readonly session: Session) {}
  @Query(() => String)
  visit() {
    return `${this.session.context.user} ${++this.session.calls}`;
  }
}

function withSchema(providers, use) {
  const options = { driver: NoServer, autoSchemaFile: true };
  return using(
    {
      imports: [GraphQLModule.forRoot(options)],
      providers: [Arithmetic, Secrets, Visits, Session, ...providers],
    },
    async (app) => {
      const schema = await app.get(GraphQLFactory).generateSchema(options);
      const ask = async (source, contextValue = {}) => {
        const { data, errors } = await graphql({ schema, source, contextValue });
        return errors?.[0].message ?? data;
      };
      return use(ask, app);
    },
  );
}

both("@nestjs/graphql answers a query, through a pipe", { double: 42 }, () =>
  withSchema([], (ask) => ask('{ double(text: "21") }')),
);

both("the resolvers of one query share request-scoped instances", [["x 1", "x 2"], { visit: "y 1" }], () =>
  withSchema([], async (ask) => [
    Object.values(await ask("{ a: visit b: visit }", { user: "x" })).sort(),
    await ask("{ visit }", { user: "y" }),
  ]),
);

both("a request-scoped guard protects a singleton resolver", [{ secret: "42" }, "Forbidden resource"], () =>
  withSchema([], async (ask) => [
    await ask("{ secret }", { user: "admin" }),
    await ask("{ secret }", { user: "x" }),
  ]),
);

both("a request-scoped APP_GUARD protects every resolver", [{ double: 2 }, "Forbidden resource"], () =>
  withSchema([{ provide: APP_GUARD, useClass: IsKnown }], async (ask) => [
    await ask('{ double(text: "1") }', { user: "x" }),
    await ask('{ double(text: "1") }'),
  ]),
);

tenonOnly("a query's instances stay until disposeContext", [{ visit: "x 2" }, 0, 1], () =>
  withSchema([], async (ask, app) => {
    const context = { user: "x" };
    disposed = 0;
    await ask("{ visit }", context);
    await pause(10);
    const results = [await ask("{ visit }", context), disposed];
    await app.disposeContext(ContextIdFactory.getByRequest(context));
    return [...results, disposed];
  }),
);
