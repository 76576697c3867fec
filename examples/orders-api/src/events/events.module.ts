import { Module } from "@tenon/modules";
import { Events } from "./events.js";

@Module({ providers: [Events], exports: [Events] })
export class EventsModule {}
