import Papa from "papaparse";
import type { Draft } from "./draft.ts";
import { LIMITS } from "./limits.ts";
import { Place, type Problem, quoted, Rejection } from "./place.ts";
import { STAKE_HEADING } from "./recognise.ts";

const ID_HEADINGS = [
  /^(node ?id|id|public ?key|pub ?key|key|address|account)$/i,
  /^(node|validator|member|holder)( ?(id|name))?$/i,
  /^name$/i,
];
const DELIMITERS = [",", ";", "\t", "|"];

interface Row {
  readonly cells: readonly string[];
  readonly offset: number;
}

/** A table with a column of ids and one of stakes. Every node needs more than two thirds of all stake. */
export function readStakeTable(text: string, draft: Draft): void {
  draft.useModel("federated", Place.root);
  const { headings, rows, delimiter } = tableIn(text);
  const stakeColumn = headings.findIndex((heading) => STAKE_HEADING.test(heading));
  const named = ID_HEADINGS.map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading.replaceAll("_", " "))),
  );
  const idColumn =
    named.find((column) => column >= 0) ??
    headings.findIndex((heading, column) => heading !== "" && column !== stakeColumn);

  const entries = rows.flatMap(({ cells, offset }, index) => {
    const reject = (code: string, problem: Problem): never => {
      throw new Rejection(code, [], problem, offset);
    };
    if (cells.slice(headings.length).some(Boolean)) {
      reject("syntax", {
        cause: "this row has more cells than the heading",
        remedy: "Put quotes around a number or name that holds the separator.",
      });
    }
    const id = cells[idColumn] ?? "";
    if (index === rows.length - 1 && index > 0 && /^(grand )?(total|sum):?$/i.test(id)) {
      draft.warnings.push({
        code: "row-skipped",
        message: `${draft.origin.file}: the last row, ${quoted(id)}, was taken as a total and not as a node.`,
      });
      return [];
    }
    if (id === "") reject("bad-id", { cause: "this row has no node", remedy: "Fill it in, or remove the row." });
    const stake =
      stakeIn(cells[stakeColumn] ?? "", delimiter) ?? reject("bad-weight", badStake(cells[stakeColumn] ?? ""));
    const others = headings
      .map((heading, column) => [heading.toLowerCase(), cells[column]] as const)
      .filter(([key, cell], column) => key && cell && column !== idColumn && column !== stakeColumn);
    return [
      {
        node: located(offset, () => draft.node(id, Place.root)),
        stake,
        offset,
        attributes: { ...Object.fromEntries(others.map(withUsualName)), stake: String(stake) },
      },
    ];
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
  const total = entries.reduce((sum, { stake }) => sum + stake, 0n);
  if (total === 0n)
    throw new Rejection("no-nodes", [], { cause: "the table holds no stake", remedy: "Add a row for each node." }, 0);
  const requirement = draft.table.of((2n * total) / 3n + 1n, [...stakes.keys()], [...stakes.values()]);
  for (const { node, attributes } of entries) draft.define(node, Place.root, { requirement }, attributes);
}

/** The rows below the heading, which may follow a title or a `sep=` line. Blank rows and repeats of the heading go. */
function tableIn(text: string): { headings: readonly string[]; rows: Row[]; delimiter: string } {
  for (const delimiter of DELIMITERS) {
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
    const headings = rows[start]?.cells;
    if (!headings) continue;
    if (broken !== undefined)
      throw new Rejection(
        "syntax",
        [],
        { cause: "a quote in this row is not closed, or is misplaced", remedy: "Correct it." },
        broken,
      );
    return {
      headings,
      delimiter,
      rows: rows.slice(start + 1).filter(({ cells }) => String(cells) !== String(headings)),
    };
  }
  throw new Rejection(
    "unknown-format",
    [],
    { cause: 'no row has a heading "stake" beside another', remedy: 'Start the table with "node,stake".' },
    0,
  );
}

/** Digits, perhaps in groups of three, perhaps with decimals that are all zero. `1.000` could be either, and is refused. */
function stakeIn(cell: string, delimiter: string): bigint | undefined {
  const text = cell.normalize("NFKC").replace(/^\+/, "");
  const [, whole = "", separator] =
    /^(\d+|\d{1,3}([,. '’_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(text) ?? /^(\d+)()[.,]0{1,2}$/.exec(text) ?? [];
  const isDecimalMark = separator === "." || (separator === "," && delimiter !== ",");
  if (whole === "" || (isDecimalMark && whole === text && whole.split(separator).length === 2)) return undefined;
  const digits = whole.replace(/\D/g, "");
  return digits.length <= LIMITS.digits ? BigInt(digits) : undefined;
}

function badStake(cell: string): Problem {
  const stake = `the stake ${quoted(cell)}`;
  if (/\de[+-]?\d/i.test(cell))
    return {
      cause: `${stake} has been rounded by a spreadsheet`,
      remedy: "Format the column as text, and enter all digits.",
    };
  if (/^\d{1,3}[.,]\d{3}$/.test(cell))
    return { cause: `${stake} could be a fraction or thousands`, remedy: "Write it in digits alone." };
  return {
    cause: `${stake} is not a whole number, 0 or more`,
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
