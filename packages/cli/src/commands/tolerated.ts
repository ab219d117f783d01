import { toleratedSetsOf } from "@quorate/analysis";
import { modelToleratedText } from "../text/models/summary.ts";
import { toleratedText } from "../text/tolerated.ts";
import { answering } from "./answer.ts";

export const tolerated = answering(toleratedSetsOf, (network, result) =>
  (network.model === "federated" ? toleratedText : modelToleratedText)(network, result),
);
