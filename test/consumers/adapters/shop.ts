import { Container, Inject, Injectable, token } from "@tenon/core";
import {
  ABORT_SIGNAL,
  Body,
  Controller,
  Get,
  type Guard,
  Injected,
  Post,
  type RouteContext,
  UseGuards,
} from "@tenon/http";

export const USER = token<string>("USER");

/** The users whose sessions have closed, and whether the client had left. */
const closed: string[] = [];

export const pause = (milliseconds = 5) => new Promise((resolve) => setTimeout(resolve, milliseconds));

@Injectable({ scope: "request" })
export class Session {
  isOpen = true;
  constructor(
    @Inject(USER) readonly user: string,
    @Inject(ABORT_SIGNAL) readonly signal: AbortSignal,
  ) {}
  async onDispose() {
    this.isOpen = false;
    await pause();
    closed.push(this.signal.aborted ? `${this.user} left` : this.user);
  }
}

@Injectable()
class IsAdmin implements Guard {
  canActivate(route: RouteContext) {
    return route.header("user") === "admin";
  }
}

@Controller()
export class Shop {
  @Get("me")
  async me(@Injected(Session) session: Session) {
    await pause();
    return session.user;
  }

  @Post("notes")
  @UseGuards(IsAdmin)
  add(@Body() note: unknown) {
    return note;
  }

  @Get("stream")
  async *stream(@Injected(Session) session: Session) {
    for (let count = 0; count < 3; count++) yield await pause().then(() => `${session.isOpen};`);
  }

  @Get("endless")
  async *endless(@Injected(Session) _session: Session) {
    for (;;) yield await pause().then(() => "more;");
  }

  @Get("closed")
  closed() {
    return closed;
  }
}

export const container = new Container().register({ provide: USER, fromScope: true });
