import { toleratedSetsOf } from "@quorate/analysis";
import { toleratedText } from "../text/tolerated.ts";
import { answering } from "./answer.ts";

export const tolerated = answering(toleratedSetsOf, toleratedText);
