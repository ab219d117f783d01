import { getOrCreate } from "@quorate/core";
import { Place } from "../../place.ts";
import type { Fields } from "../../shape.ts";
import type { ParsedToml } from "../../syntax/toml.ts";
import type { Deployed, Meaning } from "../deployed.ts";
import { meaningOf } from "./meaning.ts";
import { seedIn } from "./seed.ts";
import { Remarks, Settings } from "./settings.ts";

/** A stellar-core.cfg. Only the seed is taken from `unmasked`, and only its public key is kept. */
export async function readCfg({ value: fields, isImplied }: ParsedToml, unmasked: Fields): Promise<Deployed> {
  const file = new Settings(fields, Place.root, new Remarks());
  const seed = await seedIn(new Settings(unmasked, Place.root, new Remarks()).raw("NODE_SEED"));
  const cfg = { fields, seed, isImplied };
  const meanings = new Map<string, Meaning>();
  return {
    software: "stellar-core",
    key: seed.key,
    name: seed.name === "self" ? undefined : seed.name,
    isWatcher: !file.flag("NODE_IS_VALIDATOR"),
    meaningFor: (self) => getOrCreate(meanings, self, () => meaningOf(cfg, self)),
    rewrite: async (...change) => (await import("./rewrite.ts")).rewriteCfg(cfg, ...change),
  };
}
