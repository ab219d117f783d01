import { at, type Model, sortNaturally, withCommas } from "@quorate/core";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Outcome } from "../../messages.ts";
import type { Failures, Gate, Nodes } from "../../model.ts";
import type { Atlas, Subject } from "../atlas.ts";
import { StateIcon, ToneIcon } from "../states.tsx";

const PAGE = 40;

const TITLES: Readonly<Record<Model, string>> = {
  federated: "Its quorum set",
  asymmetric: "Its quorums",
  heterogeneous: "Its quorums",
  permissionless: "Its slices",
};

interface Shared {
  readonly atlas: Atlas;
  readonly outcome: Outcome | undefined;
  reveal(subject: Subject): void;
}

/** The weight of each gate's members that are up, or that are themselves met. */
function supportOf({ report: { trust } }: Atlas, { crashed, faulty }: Failures): bigint[] {
  const down = new Set([...crashed, ...faulty]);
  const isPresent = (node: number): boolean =>
    trust.requirements[node] !== null || trust.model === "heterogeneous" || trust.unknown === "permissive";
  const support: bigint[] = [];
  const counts = (member: number): boolean =>
    member < 0
      ? at(support, ~member) >= BigInt(at(trust.gates, ~member).threshold)
      : !down.has(member) && isPresent(member);
  for (const { members, weights } of trust.gates)
    support.push(
      members.reduce((sum, member, place) => (counts(member) ? sum + BigInt(weights?.[place] ?? 1) : sum), 0n),
    );
  return support;
}

export function QuorumTree({ node, failures, ...shared }: Shared & { node: number; failures: Failures }): JSX.Element {
  const { atlas } = shared;
  const { requirements, model } = atlas.report.trust;
  const support = useMemo(() => supportOf(atlas, failures), [atlas, failures]);
  const root = requirements[node] ?? null;
  if (root === null) return <p class="hint">The input does not say whom it trusts.</p>;
  return (
    <>
      <h4>{TITLES[model]}</h4>
      <ul class="tree">
        <Branch {...shared} gate={root} support={support} weight={undefined} isRoot />
      </ul>
    </>
  );
}

interface BranchProps extends Shared {
  readonly gate: number;
  readonly support: readonly bigint[];
  readonly weight: string | undefined;
  readonly isRoot?: boolean;
}

/** Shared gates can double the tree at each level, so a branch is built only when it is open. */
function Branch({ gate: position, weight, isRoot = false, support, ...shared }: BranchProps): JSX.Element {
  const { atlas } = shared;
  const gate = at(atlas.report.trust.gates, position);
  const { threshold, members, weights } = gate;
  const [isOpen, setOpen] = useState(isRoot);
  const [shown, setShown] = useState(PAGE);
  const weightOf = new Map(members.map((member, place) => [member, weights?.[place]]));
  const total = weights?.reduce((sum, each) => sum + BigInt(each), 0n) ?? members.length;
  const inner = sortNaturally(
    members.filter((member) => member < 0),
    (member) => ownerOf(atlas, at(atlas.report.trust.gates, ~member))?.toLowerCase() ?? "",
  );
  return (
    <li>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <ToneIcon tone={at(support, position) >= BigInt(threshold) ? "pass" : "fail"} />
          <span>
            <b>
              {withCommas(BigInt(threshold))} of {withCommas(total)}
            </b>{" "}
            {weights && "by weight "}
            {ownerOf(atlas, gate)} {weight && `× ${weight}`}
          </span>
          <small>{withCommas(at(support, position))} up</small>
        </summary>
        {isOpen && (
          <ul>
            <NodeList {...shared} nodes={members.filter((member) => member >= 0)} weights={weightOf} />
            {inner.slice(0, shown).map((member) => (
              <Branch key={member} {...shared} gate={~member} support={support} weight={weightOf.get(member)} />
            ))}
            <More left={inner.length - shown} onClick={() => setShown(shown + 5 * PAGE)} />
          </ul>
        )}
      </details>
    </li>
  );
}

/** The organisation that all its members are in; else their names, if they are few. */
function ownerOf(atlas: Atlas, { members }: Gate): string | undefined {
  if (members.some((member) => member < 0)) return undefined;
  const owner = atlas.groupsOf(members[0] ?? -1).find(({ by }) => by === "org");
  if (owner && members.every((node) => owner.members.includes(node))) return owner.name;
  return members.length <= 5 ? `(${members.map((node) => atlas.label(node)).join(", ")})` : undefined;
}

interface ListProps extends Shared {
  readonly nodes: Nodes;
  readonly weights?: ReadonlyMap<number, string | undefined>;
}

export function NodeList({ atlas, outcome, reveal, nodes, weights }: ListProps): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      {sortNaturally(nodes, (node) => atlas.label(node))
        .slice(0, shown)
        .map((node) => (
          <li key={node}>
            <button type="button" onClick={() => reveal(atlas.subject(node))}>
              <StateIcon state={outcome?.states[node]} />
              <span>{atlas.label(node)}</span>
              {weights?.get(node) && <small>× {weights.get(node)}</small>}
            </button>
          </li>
        ))}
      <More left={nodes.length - shown} onClick={() => setShown(shown + 5 * PAGE)} />
    </>
  );
}

function More({ left, onClick }: { readonly left: number; onClick(): void }): JSX.Element | null {
  return left > 0 ? (
    <li>
      <button type="button" onClick={onClick}>
        {withCommas(left)} more…
      </button>
    </li>
  ) : null;
}
