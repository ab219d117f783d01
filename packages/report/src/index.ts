export { type ReportQuestion, reportOf } from "./findings/report.ts";
export { type Assets, pageFor } from "./html.ts";
export type { Report } from "./model.ts";
