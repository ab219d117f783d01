import { analysisOf } from "@quorate/analysis";
import { analyzeText } from "@quorate/text/analyze";
import { modelAnalyzeText } from "@quorate/text/models/summary";
import { answering } from "./answer.ts";

export const analyze = answering(analysisOf, (network, result) =>
  result.model === "federated"
    ? analyzeText(network, result, result.odds)
    : modelAnalyzeText(network, result, result.odds),
);
