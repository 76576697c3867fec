import { type DynamicModule, Module } from "@tenon/modules";
import { EntriesController } from "./entries.controller.js";
import { Log } from "./log/log.js";
import { Reports } from "./reports.js";
import { SameOrigin } from "./same-origin.js";
import { SETTINGS, type Settings } from "./settings.js";
import { TranscriberModule } from "./transcribers/transcriber.module.js";

@Module({
  imports: [TranscriberModule],
  providers: [Log, Reports, SameOrigin],
  controllers: [EntriesController],
})
export class ServerModule {
  static forRoot(settings: Settings): DynamicModule {
    return {
      module: ServerModule,
      global: true,
      providers: [{ provide: SETTINGS, useValue: settings }],
      exports: [SETTINGS],
    };
  }
}
