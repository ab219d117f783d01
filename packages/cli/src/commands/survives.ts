import { survivalOf } from "@quorate/analysis";
import { modelSurvivesText } from "../text/models/survives.ts";
import { survivesText } from "../text/survives.ts";
import { answering } from "./answer.ts";

export const survives = answering(survivalOf, (network, result) =>
  result.model === "federated" ? survivesText(network, result) : modelSurvivesText(network, result),
);
