import { Module, provide } from "@tenon/modules";
import { CONFIG, readConfig } from "./config.js";

@Module({ providers: [provide(CONFIG, { useFactory: readConfig })], exports: [CONFIG] })
export class ConfigModule {}
