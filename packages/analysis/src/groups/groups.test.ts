import { idsOf } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { groupingOf, mergedIn, requestedGrouping } from "./grouping.ts";
import { Selector } from "./select.ts";

const networkOf = (attributes) =>
  read(Object.entries(attributes).map(([publicKey, fields]) => ({ publicKey, ...fields })));

test.each([
  [1, "Google", "Google LLC", "GOOGLE, Inc.", "Google Cloud"],
  [1, "Contabo Gmbh", "Contabo Inc.", "Contabo Asia Private Limited"],
  [1, "amazon.com, Inc", "amazon.com Inc.", "Amazon Technologies Inc."],
  [1, "Leaseweb Netherlands B.V.", "Leaseweb Uk Limited"],
  [2, "Alpha Hosting", "Alpha Networks"],
  [4, "Provider A", "Provider B", "Provider", "Provider 2"],
  [3, "Uk-2 Limited", "Uk Dedicated Servers Limited", "Limited"],
])("%d provider(s): %s, %s…", async (count, ...names) => {
  const network = await networkOf(Object.fromEntries(names.map((isp, index) => [`n${index}`, { isp }])));
  expect(groupingOf(network, "isp").groups.length).toBe(count);
});

test("a group takes its commonest spelling, and what was merged is reported", async () => {
  const network = await networkOf({
    a: { isp: "Google" },
    b: { isp: "Google LLC" },
    c: { isp: "Google LLC" },
    d: { isp: "Ovh" },
  });
  expect(mergedIn(groupingOf(network, "provider"))).toEqual([
    { by: "isp", id: "Google LLC", spellings: ["Google", "Google LLC"] },
  ]);
});

test("a country's name and its code are one group, where a snapshot gives both", async () => {
  const network = await networkOf({
    a: { geoData: { countryName: "Germany", countryCode: "DE" } },
    b: { country: "de" },
    c: { country: "germany" },
  });
  expect(groupingOf(network, "country").groups.map(({ members }) => members)).toEqual([[0, 1, 2]]);
});

test("a node without the attribute is a group of its own, even if a group has its id", async () => {
  const network = await networkOf({ a: { rack: { row: "b" } }, b: {}, c: {} });
  expect(groupingOf(network, "rack.row").groups.map(({ id }) => id)).toEqual(["b", "c", "node:b"]);
});

test("an attribute that nobody has is a warning if it is a usual one, and otherwise an error", async () => {
  const network = await networkOf({ a: { rack: 1 } });
  const warnings = [];
  expect([requestedGrouping(network, "org", warnings).groups.length, warnings]).toMatchObject([
    1,
    [{ code: "no-groups" }],
  ]);
  expect(() => requestedGrouping(network, "rakc", [])).toThrow(/"rakc".*rack/);
});

describe("names", async () => {
  const network = await networkOf({
    GAAA: { name: "Acme (US, Iowa)", alias: "iowa", homeDomain: "acme.example", isp: "Hoster, Inc.", country: "Peru" },
    GAAB: { name: "Acme 2", homeDomain: "acme.example", rack: "top" },
    GBBB: { name: "Solo", org: "Solo" },
    GCCC: { name: "Peru", isp: "Hoster" },
  });

  test.each([
    ["GAAA", "GAAA"],
    ["GBB, iowa", "GAAA GBBB"],
    ["acme (us, iowa),Acme 2", "GAAA GAAB"],
    ["acme", "GAAA GAAB"],
    ["Solo", "GBBB"],
    ["Hoster, Inc.", "GAAA GCCC"],
    ["country:Peru", "GAAA"],
    ["node:Peru", "GCCC"],
    ["rack=top", "GAAB"],
    [[], ""],
  ])("%j means %s", (typed, ids) => {
    expect(idsOf(network, new Selector(network).nodes(typed)).join(" ")).toBe(ids);
  });

  test("the grouping in use comes first", () => {
    expect(idsOf(network, new Selector(network, "country").nodes("Peru"))).toEqual(["GAAA"]);
  });

  test.each([
    ["GAA", "ambiguous-name", /Acme \(US, Iowa\).* and Acme 2/],
    ["Peru", "ambiguous-name", /country:Peru/],
    ["", "usage", /missing/],
    [" ", "usage", /missing/],
    ["GAAA,", "usage", /missing/],
    ["olo", "unknown-name", /Similar are Solo/],
  ])("%j is refused", (typed, code, message) => {
    expect(() => new Selector(network).nodes(typed)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});

describe("country codes", async () => {
  const at = (countryName, countryCode) => ({ geoData: { countryName, countryCode } });
  const network = await networkOf({
    a: at("Germany", "DE"),
    b: { name: "Delta", ...at("Indonesia", "ID") },
    c: { name: "Frodo", ...at("Austria", "AT") },
    d: { ...at("Germany", "DE"), country: "Austria" },
  });
  const meant = (typed) => idsOf(network, new Selector(network).nodes(typed)).join(" ");

  test("name their country", () => {
    expect(["DE", "de", "country:DE", "country:AT", "node:De", "Del"].map(meant)).toEqual([
      "a",
      "a",
      "a",
      "c d",
      "b",
      "b",
    ]);
  });

  test.each(["country:IN", "country:AU", "IN", "FR"])("%s is not the start of another name", (typed) => {
    expect(() => meant(typed)).toThrow(expect.objectContaining({ code: "unknown-name" }));
  });
});

test("a node's id wins over a group's, with a warning if the group has other members", async () => {
  const network = await networkOf({ acme: { org: "acme" }, acme2: { org: "acme" }, solo: { org: "solo" } });
  const warnings = [];
  const selector = new Selector(network, "node", warnings);
  const meant = (typed) => idsOf(network, selector.nodes(typed)).join(" ");
  expect([["org:acme", "node:acme", "solo"].map(meant), warnings]).toEqual([["acme acme2", "acme", "solo"], []]);
  expect([meant("acme"), warnings]).toMatchObject([
    "acme",
    [{ code: "name-also-group", message: expect.stringContaining("say org:acme") }],
  ]);
});
