import { survivalOf } from "@quorate/analysis";
import { modelSurvivesText } from "@quorate/text/models/survives";
import { survivesText } from "@quorate/text/survives";
import { answering } from "./answer.ts";

export const survives = answering(survivalOf, (network, result) =>
  result.model === "federated" ? survivesText(network, result) : modelSurvivesText(network, result),
);
