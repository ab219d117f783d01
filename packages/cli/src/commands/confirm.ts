import { type ConfirmQuestion, confirmationOf } from "@quorate/simulator";
import { confirmText } from "@quorate/text/confirm";
import type { Run } from "../definitions.ts";
import { EXIT } from "../exit-codes.ts";
import { isUrl } from "../io/inputs.ts";
import { threads } from "../io/threads.ts";
import type { CommonOptions } from "../options.ts";
import { answering } from "./answer.ts";

/** A password or a token in a URL must not end up in a log. */
function withoutCredentials(input: string): string {
  return isUrl(input) ? input.replace(/^(\w+:\/\/)[^/?#]*@/, "$1").replace(/[?#].*/s, "") : input;
}

export const confirm: Run = (
  given,
  options: Omit<ConfirmQuestion, keyof CommonOptions> & CommonOptions & { readonly jobs?: number },
) => {
  const files = given.map((input) => (/^-./.test(input) ? `./${input}` : withoutCredentials(input)));
  const reading = (["format", "as"] as const).flatMap((flag) => (options[flag] ? [`--${flag}`, options[flag]] : []));
  const inputs = [...files, ...reading];
  return answering(
    (network, _, context) => confirmationOf(network, { ...options, inputs }, context, threads(options.jobs)),
    confirmText,
    ({ claims, exact }) =>
      claims.some(({ confirmed }) => !confirmed) ? EXIT.violation : exact ? EXIT.ok : EXIT.undecided,
  )(given, options as never);
};
