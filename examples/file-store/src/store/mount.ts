import { Inject, Injectable } from "@tenon/core";
import { Disk } from "./disk.js";
import { StoreEvents } from "./events.js";
import { Files } from "./files.js";
import { type CheckedOptions, OPTIONS } from "./options.js";

/** What all the handles of one store share. */
@Injectable()
export class Mount {
  constructor(
    readonly disk: Disk,
    readonly files: Files,
    readonly events: StoreEvents,
    @Inject(OPTIONS) readonly options: CheckedOptions,
  ) {}
}
