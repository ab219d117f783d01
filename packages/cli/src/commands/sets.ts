import { blockingSetsOf, quorumsOf, splittingSetsOf } from "@quorate/analysis";
import { setsText } from "../text/sets.ts";
import { answering } from "./answer.ts";

export const quorums = answering(quorumsOf, (network, result) => setsText(network, "quorums", result));

export const blocking = answering(blockingSetsOf, (network, result) => setsText(network, "blocking", result));

export const splitting = answering(splittingSetsOf, (network, result) => setsText(network, "splitting", result));
