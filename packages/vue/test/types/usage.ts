// Compiled by types.test.ts, and never run.
import { Container, optional, token } from "@tenon/core";
import { provideScope, tenonPlugin, useService } from "@tenon/vue";
import { createApp } from "vue";

const SIZE = token<number>("SIZE");

createApp({}).use(tenonPlugin, { container: new Container<{ size: number }>() });
// @ts-expect-error: the plugin needs a container
createApp({}).use(tenonPlugin);

useService([SIZE, optional(SIZE)]) satisfies [number, number | undefined];
useService<string>("title") satisfies string;
// @ts-expect-error: the token gives a number
useService(SIZE) satisfies string;

provideScope({ provide: SIZE, useValue: 1 });
// @ts-expect-error: the token takes a number
provideScope({ provide: SIZE, useValue: "large" });
