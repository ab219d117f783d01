const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const LEGAL_FORMS = words(
  "ab ag as bhd bv co com company corp corporation ev gmbh inc incorporated kg kk limited llc llp lp ltd ltda nv ooo " +
    "oy oyj plc private pt pte pty pvt sa sarl sas sdn spa srl sro uab",
);
const REGIONS = words(
  "america americas asia australia brazil canada china deutschland eu europe france germany global india " +
    "international ireland japan netherlands north pacific singapore uk us usa",
);
/** Words that many unrelated providers have, so they are dropped only when the name also occurs without them. */
const TRADES = words(
  "cable cloud clouds communications connected data enterprises group hosting internet network networks online " +
    "services technologies technology web",
);

/** Case, accents and punctuation never tell two names apart. */
export function plainWords(name: string): string[] {
  const plain = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\.com\b/g, " com")
    .replace(/[\p{M}.']/gu, "");
  return plain.match(/[\p{L}\p{N}&]+/gu) ?? [name];
}

function withoutTrailing(list: readonly string[], isDropped: (word: string) => boolean): string[] {
  return list.slice(0, Math.max(1, list.findLastIndex((word) => !isDropped(word)) + 1));
}

/** A key that is the same for the spellings of one hosting provider, such as `Contabo Inc.` and `Contabo Asia Ltd`. */
export function providerKeys(names: Iterable<string>): (name: string) => string {
  const isFormal = (word: string): boolean => LEGAL_FORMS.has(word) || REGIONS.has(word);
  const stems = new Map(Array.from(new Set(names), (name) => [name, withoutTrailing(plainWords(name), isFormal)]));
  const present = new Set(Array.from(stems.values(), (stem) => stem.join(" ")));
  return (name) => {
    const stem = stems.get(name) ?? [name];
    let length = withoutTrailing(stem, (word) => isFormal(word) || TRADES.has(word)).length;
    while (length < stem.length && !present.has(stem.slice(0, length).join(" "))) length++;
    return stem.slice(0, length).join(" ");
  };
}
