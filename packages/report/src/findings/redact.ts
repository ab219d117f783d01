import { getOrCreate, printable, withoutSecrets } from "@quorate/core";

const OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
/** Also as host names spell one, and as much of one as is left where a name was cut short. */
const IPV4 = new RegExp(`(?<!\\d)${OCTET}([._-])${OCTET}(?:(?:\\1${OCTET}){2,}(?!\\d)|(?:\\1\\d{0,3}){0,2}(?=…))`, "g");
const CUT_IPV6 = /(?<![\da-f])[\da-f]{4}(?::[\da-f]{0,4}){2,7}(?=…)/gi;
const COLON_RUN = /[\da-f.]*(?::[\da-f.]*){2,}/gi;
const MOST_PIECES = 12;

/**
 * A copy that is fit to pass around: no text in it holds a secret, an IP address or a control character. Each address
 * gets a number, so that ids that differ only by address stay apart.
 */
export function redacted<T>(value: T): T {
  const numbers = new Map<string, number>();
  const hidden = (address: string): string => `[address ${getOrCreate(numbers, address, () => numbers.size + 1)}]`;
  const clean = (text: string): string =>
    printable(withoutSecrets(text), "\n")
      .replace(CUT_IPV6, hidden)
      .replace(COLON_RUN, (run) => {
        const address = ipv6In(run);
        return address === undefined ? run : run.replace(address, hidden);
      })
      .replace(IPV4, hidden);
  const copy = (item: unknown): unknown => {
    if (typeof item === "string") return clean(item);
    if (Array.isArray(item)) return item.map(copy);
    if (typeof item !== "object" || item === null) return item;
    return Object.fromEntries(Object.entries(item).map(([key, field]) => [key, copy(field)]));
  };
  return copy(value) as T;
}

/** A run may begin with the end of a word, as in `node:2001:db8::1`, and end with a port or a full stop. */
function ipv6In(run: string): string | undefined {
  const pieces = run.replace(/\.+$/, "").split(":").slice(0, MOST_PIECES);
  for (let length = pieces.length; length > 2; length--) {
    for (let start = 0; start + length <= pieces.length; start++) {
      const candidate = pieces.slice(start, start + length).join(":");
      if (/\d|[a-f]{4}:/i.test(candidate) && URL.canParse(`http://[${candidate}]`)) return candidate;
    }
  }
  return undefined;
}
