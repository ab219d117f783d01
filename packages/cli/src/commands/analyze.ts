import { analysisOf } from "@quorate/analysis";
import { analyzeText } from "../text/analyze.ts";
import { modelAnalyzeText } from "../text/models/summary.ts";
import { answering } from "./answer.ts";

export const analyze = answering(analysisOf, (network, result) =>
  result.model === "federated" ? analyzeText(network, result) : modelAnalyzeText(network, result),
);
