import { survivalOf } from "@quorate/analysis";
import { survivesText } from "../text/survives.ts";
import { answering } from "./answer.ts";

export const survives = answering(survivalOf, survivesText);
