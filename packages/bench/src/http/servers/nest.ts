import "reflect-metadata";
import type { RequestListener } from "node:http";
import {
  Body,
  type CallHandler,
  type CanActivate,
  Controller,
  Dependencies,
  type ExecutionContext,
  Get,
  Injectable,
  Module,
  type NestInterceptor,
  Param,
  Post,
  Scope,
  StandardSchemaValidationPipe,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import { NestFactory, Reflector, REQUEST } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import express, { type Request } from "express";
import { map, type Observable } from "rxjs";
import { Catalog, type Order, Orders, Prices, Purchase, ROLE_HEADER, ROUTE, Session } from "../services.js";
import { fastifyListener } from "./fastify-listener.js";

/** No other server has a logger, or a body parser that its route does not need. */
const OPTIONS = { bodyParser: false, logger: false, abortOnError: false } as const;

Reflect.decorate([Injectable({ scope: Scope.REQUEST }), Dependencies(REQUEST)], Session);
Reflect.decorate([Injectable({ scope: Scope.REQUEST }), Dependencies(Session, Catalog, Prices)], Orders);

const Role = Reflector.createDecorator<string>();

@Injectable()
class HasRole implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const { headers } = context.switchToHttp().getRequest<Request>();
    return headers[ROLE_HEADER] === this.reflector.get(Role, context.getHandler());
  }
}

@Injectable()
class Envelope implements NestInterceptor {
  intercept(_: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    return next.handle().pipe(map((data) => ({ data })));
  }
}

@Controller()
class OrdersController {
  constructor(private readonly orders: Orders) {}

  @Get(ROUTE)
  show(@Param("id") id: string): Order {
    return this.orders.find(id);
  }

  @Post(ROUTE)
  @Role("buyer")
  @UseGuards(HasRole)
  @UseInterceptors(Envelope)
  buy(
    @Param("id") id: string,
    @Body({ schema: Purchase, pipes: [new StandardSchemaValidationPipe()] }) { quantity }: Purchase,
  ): object {
    return { order: this.orders.find(id), quantity };
  }
}

@Module({ providers: [Catalog, Prices, Session, Orders], controllers: [OrdersController] })
class AppModule {}

export async function onExpress({ json = false } = {}): Promise<RequestListener> {
  const app = express();
  if (json) app.use(express.json());
  await (await NestFactory.create(AppModule, new ExpressAdapter(app), OPTIONS)).init();
  return app;
}

export async function onFastify(): Promise<RequestListener> {
  const adapter = new FastifyAdapter();
  await (await NestFactory.create(AppModule, adapter, OPTIONS)).init();
  return fastifyListener(adapter.getInstance());
}
