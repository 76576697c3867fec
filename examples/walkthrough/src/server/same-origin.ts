import { Injectable } from "@tenon/core";
import type { Guard, RouteContext } from "@tenon/http";

const LOOPBACK = /^(localhost|127\.0\.0\.1)(:\d+)?$/;

/**
 * Admits only the page that this server serves, and programs on this machine, which send no Origin.
 * The host is checked too, because another site can point a name of its own at the loopback address.
 */
@Injectable()
export class SameOrigin implements Guard {
  canActivate(route: RouteContext): boolean {
    const [host = "", origin] = [route.header("host"), route.header("origin")];
    return LOOPBACK.test(host) && (origin === undefined || origin === `http://${host}`);
  }
}
