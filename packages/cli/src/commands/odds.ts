import { oddsOf } from "@quorate/analysis/odds";
import { oddsText } from "@quorate/text/odds";
import { EXIT } from "../exit-codes.ts";
import { answering } from "./answer.ts";

/** A finished estimate is an answer too. */
export const odds = answering(oddsOf, oddsText, ({ stoppedBy }) => (stoppedBy ? EXIT.undecided : EXIT.ok));
