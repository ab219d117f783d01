import { asId, type Draft } from "../draft.ts";
import { Place, quoted } from "../place.ts";
import { asFields, asList, type Fields, isFields, wrongType } from "../shape.ts";
import { bytesOfKey } from "./strkey.ts";

const EXAMPLE = '[[VALIDATORS]] with PUBLIC_KEY="G…"';

/** An organisation's stellar.toml (SEP-1). It gives names and membership, and no trust. */
export function readStellarToml(file: Fields, draft: Draft): void {
  const warn = (code: string, text: string): void =>
    void draft.warnings.push({ code, message: `${draft.origin.file}: ${text}` });
  const about = isFields(file.DOCUMENTATION) ? file.DOCUMENTATION : {};
  const list = Place.root.at("VALIDATORS");
  const names = new Map<string, string>();
  const aliases = new Map<string, string>();
  const members = asList(file.VALIDATORS ?? [], list, "a series of tables", EXAMPLE).map((entry, index) => {
    const { PUBLIC_KEY, ALIAS, DISPLAY_NAME } = asFields(entry, list.at(index), "a validator", EXAMPLE);
    const key = asId(
      PUBLIC_KEY ?? wrongType(undefined, list.at(index), "PUBLIC_KEY", EXAMPLE),
      list.at(index).at("PUBLIC_KEY"),
    );
    if (!bytesOfKey(key)) warn("bad-key", `${quoted(key)} is no public key, or has a bad checksum. Copy it again.`);
    const [alias, name = alias] = [textOf(ALIAS), textOf(DISPLAY_NAME)];
    if (name) names.set(key, name);
    if (alias) aliases.set(key, alias);
    return key;
  });
  if (members.length === 0)
    Place.root.reject("no-nodes", { cause: "this stellar.toml has no [[VALIDATORS]]", remedy: "Leave it out." });
  if (file.QUORUM_SET)
    warn(
      "trust-not-read",
      "[QUORUM_SET] is no longer part of a stellar.toml, and was not read. Pass the node's stellar-core.cfg.",
    );
  const name = textOf(about.ORG_NAME) ?? textOf(about.ORG_DBA);
  const served = /^https?:\/\/([^/]+)\/\.well-known\//.exec(draft.origin.file)?.[1];
  const domain =
    served ??
    /^(?:https?:\/\/)?(?:[^@/]*@)?([^/?#]+)/.exec(textOf(about.ORG_URL) ?? "")?.[1] ??
    name ??
    draft.origin.file;
  draft.hints.push({
    origin: draft.origin,
    names,
    aliases,
    domains: new Map([[domain, members]]),
    organization: name ?? domain,
  });
}

function textOf(value: unknown): string | undefined {
  return (typeof value === "string" && value.trim()) || undefined;
}
