import { blockingSetsOf, quorumsOf, splittingSetsOf } from "@quorate/analysis";
import { modelSetsText } from "@quorate/text/models/sets";
import { setsText } from "@quorate/text/sets";
import { answering } from "./answer.ts";

export const quorums = answering(quorumsOf, (network, result) =>
  (network.model === "federated" ? setsText : modelSetsText)(network, "quorums", result),
);

export const blocking = answering(blockingSetsOf, (network, result) =>
  (network.model === "federated" ? setsText : modelSetsText)(network, "blocking", result),
);

export const splitting = answering(splittingSetsOf, (network, result) => setsText(network, "splitting", result));
