import { Injectable } from "@tenon/core";
import { Logger } from "../logging/logger.js";

/** Prints each mail. A real shop would hand it to its mail service here. */
@Injectable()
export class Mailer {
  constructor(private readonly logger: Logger) {}

  send(user: string, text: string): Promise<void> {
    this.logger.info(`To ${user}: ${text}`);
    return Promise.resolve();
  }
}
