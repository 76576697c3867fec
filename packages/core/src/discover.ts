/**
 * Marked methods: what decorators such as `@OnEvent` and `@Cron` are built from.
 *
 * @packageDocumentation
 */
export { marked, type MarkedMethod } from "./discovery/marked.js";
export { type Marker, marker, type MarkerDecorator } from "./discovery/marker.js";
