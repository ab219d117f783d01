import { analysisOf } from "@quorate/analysis";
import { analyzeText } from "../text/analyze.ts";
import { answering } from "./answer.ts";

export const analyze = answering(analysisOf, analyzeText);
