import { Body, Controller, Post, Returns, UseGuards } from "@tenon/http";
import { ENTRIES_PATH, type Report, type SavedEntry } from "../protocol.js";
import { ReportSchema } from "./report-schema.js";
import { Reports } from "./reports.js";
import { SameOrigin } from "./same-origin.js";

@Controller(ENTRIES_PATH)
@UseGuards(SameOrigin)
export class EntriesController {
  constructor(private readonly reports: Reports) {}

  @Post()
  @Returns(201)
  save(@Body(ReportSchema) report: Report): Promise<SavedEntry> {
    return this.reports.save(report);
  }
}
