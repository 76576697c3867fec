import { Inject, Injectable } from "@tenon/core";

@Injectable()
export class Mailer {
  constructor(@Inject("smtp") readonly smtp: string) {}

  send(): string {
    return "sent for real";
  }
}
