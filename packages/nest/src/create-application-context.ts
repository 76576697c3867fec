import { Logger } from "@nestjs/common";
import type { ModuleImport } from "@tenon/modules";
import { ApplicationContext } from "./application-context.js";
import { NestFramework } from "./nest-framework.js";
import { type ApplicationContextOptions, applicationOptions, configureLogger } from "./options.js";

/**
 * Stands in for `NestFactory.createApplicationContext`. All wiring mistakes come in one `INVALID_GRAPH` error,
 * before anything is built. An error that a provider throws is thrown as it is.
 *
 * @example
 * await using application = await createApplicationContext(AppModule);
 * await application.get(Reports).send();
 */
export async function createApplicationContext(
  root: ModuleImport,
  options: ApplicationContextOptions = {},
): Promise<ApplicationContext> {
  const forTenon = applicationOptions(options);
  const { autoFlushLogs = true } = options;
  configureLogger(options);
  try {
    const framework = await NestFramework.of(root, forTenon);
    return await new ApplicationContext(framework, await framework.build(), autoFlushLogs).init();
  } catch (error) {
    if (autoFlushLogs) Logger.flush();
    throw error;
  }
}
