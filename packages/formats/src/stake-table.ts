import Papa from "papaparse";
import type { Draft } from "./draft.ts";
import { LIMITS } from "./limits.ts";
import { Place, type Problem, quoted, Rejection } from "./place.ts";
import { STAKE_HEADING } from "./recognise.ts";

const ID_HEADINGS = [
  /^(node ?id|id|public ?key|pub ?key|key|address|account)$/i,
  /^(node|validator|member|holder)( ?(id|name))?$/i,
  /^(name|moniker)$/i,
];
const DELIMITERS = [",", ";", "\t", "|"];
const TOTAL = /^((grand|sub) ?)?(totals?|sum)( (of )?stakes?)?:?$/i;
/** A spreadsheet keeps this many significant digits of a number. */
const KEPT_DIGITS = 15;

interface Row {
  readonly cells: readonly string[];
  readonly offset: number;
}

/** A table with a column of ids and one of stakes. Every node needs more than two thirds of all stake. */
export function readStakeTable(text: string, draft: Draft): void {
  draft.useModel("federated", Place.root);
  const { headings, offset, rows, delimiter } = tableIn(text);
  const warn = (code: string, message: string): void =>
    void draft.warnings.push({ code, message: `${draft.origin.file}: ${message}` });
  const stakeColumn = stakeColumnIn(headings, offset);
  const named = ID_HEADINGS.map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading.replaceAll("_", " "))),
  );
  const idColumn =
    named.find((column) => column >= 0) ??
    headings.findIndex((heading, column) => heading !== "" && column !== stakeColumn);

  const parsed = rows.map(({ cells, offset }) => {
    const reject = (code: string, problem: Problem): never => {
      throw new Rejection(code, [], problem, offset);
    };
    if (cells.slice(headings.length).some(Boolean)) {
      reject("syntax", {
        cause: "this row has more cells than the heading",
        remedy: "Put quotes around a number or name that holds the separator.",
      });
    }
    const [id = "", cell = ""] = [cells[idColumn], cells[stakeColumn]];
    if (id === "") reject("bad-id", { cause: "this row has no node", remedy: "Fill it in, or remove the row." });
    const isTotal = rows.length > 1 && TOTAL.test(id);
    const stake = stakeIn(cell, delimiter) ?? (isTotal ? 0n : reject("bad-weight", badStake(cell)));
    return { cells, offset, id, stake, isTotal };
  });
  const held = parsed.filter(({ isTotal }) => !isTotal);
  const total = held.reduce((sum, { stake }) => sum + stake, 0n);
  for (const { id, stake } of parsed.filter(({ isTotal }) => isTotal)) {
    const mismatch = stake === total ? "" : ` It differs from the sum of the other rows, ${total}, which is used.`;
    warn("row-skipped", `the row ${quoted(id)} was taken as a total and not as a node.${mismatch}`);
  }
  const disguised = held.length > 3 && held.find(({ stake }) => stake > 0n && 2n * stake === total);
  if (disguised)
    warn(
      "doubtful-stake",
      `${quoted(disguised.id)} holds exactly as much as all other rows together, and was taken as a node. Remove the row if it is a total.`,
    );
  if (looksRounded(held.map(({ stake }) => stake)))
    warn(
      "doubtful-stake",
      `the long stakes have only zeros after ${KEPT_DIGITS} digits, as when a spreadsheet has rounded them. If so, format the column as text, and enter all digits.`,
    );

  const entries = held.map(({ cells, offset, id, stake }) => {
    const others = headings
      .map((heading, column) => [heading.toLowerCase(), cells[column]] as const)
      .filter(([key, cell], column) => key && cell && column !== idColumn && column !== stakeColumn);
    return {
      node: located(offset, () => draft.node(id, Place.root)),
      stake,
      offset,
      attributes: { ...Object.fromEntries(others.map(withUsualName)), stake: String(stake) },
    };
  });

  const stakes = new Map<number, bigint>();
  for (const { node, stake, offset } of entries) {
    const problem = {
      cause: `the node ${quoted(draft.ids[node] ?? "")} has a second row`,
      remedy: "Add up its stakes in one row.",
    };
    if (stakes.has(node)) throw new Rejection("duplicate-node", [], problem, offset);
    stakes.set(node, stake);
  }
  if (total === 0n)
    throw new Rejection("no-nodes", [], { cause: "the table holds no stake", remedy: "Add a row for each node." }, 0);
  const requirement = draft.table.of((2n * total) / 3n + 1n, [...stakes.keys()], [...stakes.values()]);
  for (const { node, attributes } of entries) draft.define(node, Place.root, { requirement }, attributes);
}

/** The column headed just "stake", or else the only one that could hold stakes. Percentages come last, being rounded. */
function stakeColumnIn(headings: readonly string[], offset: number): number {
  const all = headings.filter((heading) => STAKE_HEADING.test(heading));
  const ranks = [
    all.filter((heading) => /^stakes?$/i.test(heading)),
    all.filter((heading) => !heading.includes("%")),
    all,
  ];
  const [first = "", ...rivals] = ranks.find(({ length }) => length > 0) ?? [];
  if (rivals.length === 0) return headings.indexOf(first);
  const cause = `the stakes could be in the column ${[first, ...rivals].map((heading) => quoted(heading)).join(" or ")}`;
  throw new Rejection("bad-weight", [], { cause, remedy: 'Head the right one "stake", and no other.' }, offset);
}

function looksRounded(stakes: readonly bigint[]): boolean {
  const significant = stakes
    .map(String)
    .filter(({ length }) => length > KEPT_DIGITS)
    .map((digits) => digits.replace(/0+$/, "").length);
  return significant.includes(KEPT_DIGITS) && significant.every((length) => length <= KEPT_DIGITS);
}

/** The rows below the heading, which may follow a title or a `sep=` line. Blank rows and repeats of the heading go. */
function tableIn(text: string): { headings: readonly string[]; offset: number; rows: Row[]; delimiter: string } {
  const tables = DELIMITERS.flatMap((delimiter) => {
    const rows: Row[] = [];
    let offset = 0;
    let broken: number | undefined;
    Papa.parse<string[]>(text.replaceAll("\r\n", " \n"), {
      delimiter,
      newline: "\n",
      step: ({ data, errors, meta }) => {
        const cells = data.map((cell) =>
          cell
            .trim()
            .replace(/^=?"(.*)"$/s, "$1")
            .replace(/^'/, ""),
        );
        if (errors.length > 0) broken ??= offset;
        if (cells.some(Boolean)) rows.push({ cells, offset });
        offset = meta.cursor;
      },
    });
    const start = rows.findIndex(
      ({ cells }) => cells.filter(Boolean).length > 1 && cells.some((cell) => STAKE_HEADING.test(cell)),
    );
    const heading = rows[start];
    return heading
      ? [{ headings: heading.cells, offset: heading.offset, below: rows.slice(start + 1), delimiter, broken }]
      : [];
  });
  // With the wrong separator, a cell further down can look like a heading.
  const [table] = tables.sort((a, b) => a.offset - b.offset);
  if (!table) {
    const problem = {
      cause: 'no row has a heading "stake" beside another',
      remedy: 'Start the table with "node,stake".',
    };
    throw new Rejection("unknown-format", [], problem, 0);
  }
  if (table.broken !== undefined) {
    const problem = { cause: "a quote in this row is not closed, or is misplaced", remedy: "Correct it." };
    throw new Rejection("syntax", [], problem, table.broken);
  }
  return { ...table, rows: table.below.filter(({ cells }) => String(cells) !== String(table.headings)) };
}

/** Digits, perhaps in groups of three, perhaps with decimals that are all zero. `1.000` could be either, and is refused. */
function stakeIn(cell: string, delimiter: string): bigint | undefined {
  const text = cell.normalize("NFKC").replace(/^\+/, "");
  const digits = /e/i.test(text) ? unroundedDigits(text) : plainDigits(text, delimiter);
  return digits && digits.length <= LIMITS.digits ? BigInt(digits) : undefined;
}

function plainDigits(text: string, delimiter: string): string | undefined {
  const [, grouped, separator] = /^([1-9]\d{0,2}([,. '’_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(text) ?? [];
  if (grouped === undefined) return /^(\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  const isDecimalMark = separator === "." || (separator === "," && delimiter !== ",");
  return isDecimalMark && grouped === text && text.split(separator).length === 2
    ? undefined
    : grouped.replace(/\D/g, "");
}

/** Exponent form, if the mantissa spells every digit down to the units. */
function unroundedDigits(text: string): string | undefined {
  const [, whole, fraction = "", exponent] = /^(\d+)(?:[.,](\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  const places = Number(exponent);
  const isWhole = whole !== undefined && fraction.length >= places && /^0*$/.test(fraction.slice(places));
  return isWhole ? whole + fraction.slice(0, places) : undefined;
}

function badStake(cell: string): Problem {
  const stake = `the stake ${quoted(cell)}`;
  if (cell === "") return { cause: "this row has no stake", remedy: "Write 0, or remove the row." };
  const [, fraction = "", exponent] = /^\+?\d+(?:[.,](\d+))?e\+?(\d+)$/i.exec(cell) ?? [];
  if (fraction.length < Number(exponent))
    return {
      cause: `${stake} may have been rounded by a spreadsheet`,
      remedy: "Format the column as text, and enter all digits.",
    };
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(cell))
    return { cause: `${stake} could be a fraction or thousands`, remedy: "Write it in digits alone." };
  return {
    cause: `${stake} is not a whole number, 0 or more, of at most ${LIMITS.digits} digits`,
    remedy: "Write it in digits alone, in the smallest unit.",
  };
}

function withUsualName([key, value]: readonly [string, unknown]): readonly [string, unknown] {
  return [/^organi[sz]ation$/.test(key) ? "org" : key === "provider" ? "isp" : key, value];
}

function located<T>(offset: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Rejection ? new Rejection(error.code, [], error.problem, offset) : error;
  }
}
