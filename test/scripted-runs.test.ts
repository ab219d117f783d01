import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UNSATISFIABLE } from "../packages/core/src/index.ts";
import { echoBroadcast } from "../packages/protocols/src/broadcast/ready.ts";
import { PROTOCOLS } from "../packages/protocols/src/index.ts";
import { ROOT } from "./support/command.ts";
import { read } from "./support/read.ts";

const isQuorum = (senders) => senders.hasQuorum();
/** The papers use these to show why each of Bracha's rules is needed. */
const WEAKENED = [
  echoBroadcast({ name: "bracha-echo-only", isQuorum }),
  echoBroadcast({ name: "bracha-no-amplify", isQuorum, amplifies: () => false }),
];

/**
 * A script is a list of stages, each `sender TYPE value receivers; …`. Senders in it are faulty, and `*` is a source
 * outside the network. Messages arrive in the order of sending, and all have arrived before the next stage.
 */
async function delivered(fixture, name, script) {
  const { config } = JSON.parse(readFileSync(join(ROOT, `fixtures/${fixture}.json`), "utf8"));
  const { nodes, model, system, foreseen = [] } = await read(config);
  const protocol = [...PROTOCOLS, ...WEAKENED].find((each) => each.name === name);
  const ids = nodes.map(({ id }) => id);
  const nodeOf = (id) => (id === "*" ? ids.length : ids.indexOf(id));
  const slicesOf = (node) => system.requirements[node] ?? UNSATISFIABLE;
  const stages = script.map((stage) => stage.split("; ").map((step) => step.split(" ")));
  const source = nodeOf(stages.flat().find(([, type]) => type === "SEND")?.[0] ?? "*");
  const [queue, outputs] = [[], {}];
  const machines = ids.map((id, self) => {
    if (stages.flat().some(([sender]) => sender === id)) return undefined;
    return protocol.create({
      ...{ ids, self, model, source, slices: slicesOf(self), foreseen: foreseen[self] },
      send: (message) => queue.push(...ids.map((_, to) => [self, to, message])),
      output: (value) => Object.assign(outputs, { [id]: value }),
      isSigned: (signer) => signer === source,
      note: () => {},
      accuse: () => {},
    });
  });
  for (const stage of stages) {
    for (const [sender, type, value, receivers] of stage) {
      const message = { type, value, level: 1, slices: slicesOf(nodeOf(sender)) };
      queue.push(...(receivers?.split(",") ?? []).map((id) => [nodeOf(sender), nodeOf(id), message]));
    }
    while (queue.length > 0) {
      const [from, to, message] = queue.shift();
      machines[to]?.receive(from, message);
    }
  }
  return outputs;
}

const GOTSMAN_4 = ["* SEND a 1,2; * SEND b 4; 3 ECHO a 1,2; 3 READY a 1,2"];
const GOTSMAN_5 = ["* SEND a 1; * SEND b 2,4; 3 ECHO b 2"];
const GOTSMAN_14 = ["* SEND a 1,2; * SEND b 4; 3 silent"];
const SCHETT_2 = ["v3 READY a v1; v3 READY b v2"];
const ALPOS_4 = ["p4 SEND x p1,p3; p4 SEND u p2,p6; p4 ECHO x p1; p5 ECHO x p1; p4 ECHO u p6; p5 ECHO u p6"];

// Each fixture names its paper.
test.each([
  ["models/garcia-perez-gotsman-example-4", "bracha-no-amplify", GOTSMAN_4, { 1: "a", 2: "a" }],
  ["models/garcia-perez-gotsman-example-4", "bracha", GOTSMAN_4, { 1: "a", 2: "a", 4: "a" }],
  ["models/garcia-perez-gotsman-example-5", "bracha-echo-only", GOTSMAN_5, { 2: "b" }],
  ["models/garcia-perez-gotsman-example-5", "bracha", GOTSMAN_5, {}],
  ["papers/garcia-perez-gotsman-example-14", "stellar", GOTSMAN_14, { 1: "a", 2: "a" }],
  ["papers/garcia-perez-gotsman-example-14", "stellar-open", GOTSMAN_14, { 1: "a", 2: "a", 4: "a" }],
  ["papers/garcia-perez-schett-example-2", "stellar-open", SCHETT_2, { v1: "a", v2: "b" }],
  ["papers/garcia-perez-schett-example-2", "stellar", SCHETT_2, {}],
  [
    "papers/garcia-perez-schett-example-8",
    "stellar",
    ["* SEND false v1,v2; * SEND true v4; v3 ECHO false v1,v2,v4"],
    { v1: "false", v2: "false", v4: "false" },
  ],
  ["models/adt-example-4", "consistent", ALPOS_4, { p1: "x", p6: "u" }],
  ["models/adt-example-5-reliable-broadcast", "reliable", ALPOS_4, { p1: "x", p2: "x", p3: "x" }],
  [
    "models/depth-lemma-7",
    "reliable",
    ["p5 SEND m p2,p4; p5 ECHO m p2,p4; p6 ECHO m p2,p4; p5 READY m p2,p4; p6 READY m p2,p4"],
    { p2: "m", p4: "m" },
  ],
  ["models/depth-lemma-7", "reliable", ["p5 READY z p3,p4; p6 silent"], { p1: "z", p2: "z" }],
  ["models/depth-lemma-7", "depth", ["p5 RAE z p3,p4; p6 silent"], {}],
  [
    "models/derived-rb3-totality",
    "depth",
    ["f SEND u c; f ECHO u n; f SEND m b; f ECHO m b; f RAE m x"],
    { b: "m", c: "m", x: "m", y: "m" },
  ],
  ["models/derived-hqs-weak-totality", "reliable", ["2 READY u 5", "* SEND m 1,3,4,5,6"], { 1: "m", 3: "m", 4: "m" }],
  ["models/hqs-table-1-bracha-stall", "reliable", ["* SEND m1 1,3,4; 2 READY m2 3,4"], { 4: "m2" }],
  [
    "models/relaxed-broadcast-example-5",
    "accountable",
    ["p3 SEND A p1,p2; p3 SEND B p4; p3 ECHO A p1; p3 ECHO B p4"],
    { p1: "A", p4: "B" },
  ],
])("%s with %s", async (fixture, protocol, script, expected) => {
  expect(await delivered(fixture, protocol, script)).toEqual(expected);
});
