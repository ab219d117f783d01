import { toleratedSetsOf } from "@quorate/analysis";
import { modelToleratedText } from "@quorate/text/models/summary";
import { toleratedText } from "@quorate/text/tolerated";
import { answering } from "./answer.ts";

export const tolerated = answering(toleratedSetsOf, (network, result) =>
  (network.model === "federated" ? toleratedText : modelToleratedText)(network, result),
);
