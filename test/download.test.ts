import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LIMITS } from "../packages/formats/src/index.ts";
import { quorate, quorateJson, sample } from "./support/command.ts";

const NODES = readFileSync(sample("stellarbeat.json"));

const ROUTES = {
  "/nodes": (reply) => reply.end(NODES),
  "/moved": (reply) => reply.writeHead(302, { location: "/nodes" }).end(),
  "/packed": (reply) => reply.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(NODES)),
  "/private": (reply, { headers }) =>
    headers.authorization === `Basic ${btoa("me:p@ss")}` ? reply.end(NODES) : reply.writeHead(401).end(),
  "/down": (reply) => reply.writeHead(503).end(NODES),
  "/page": (reply) => reply.writeHead(200, { "content-type": "text/html" }).end("<html>Sign in</html>"),
  "/words": (reply) => reply.end("Too many requests"),
  "/silent": () => {},
  "/stalled": (reply) => reply.write("["),
  "/broken": (reply) => reply.writeHead(200, { "content-length": 999 }).write("[", () => reply.destroy()),
  "/announced": (reply) => reply.writeHead(200, { "content-length": LIMITS.bytes + 1 }).write("["),
  "/inflating": (reply) => {
    const mebibyte = gzipSync(Buffer.alloc(2 ** 20, " "));
    reply
      .writeHead(200, { "content-encoding": "gzip" })
      .end(Buffer.concat(Array(LIMITS.bytes / 2 ** 20 + 1).fill(mebibyte)));
  },
};

const server = createServer((request, reply) => ROUTES[request.url.split("?")[0]](reply, request));
const urlOf = (path, user = "") => `http://${user}127.0.0.1:${server.address().port}${path}`;
beforeAll(() => new Promise((ready) => server.listen(0, "127.0.0.1", ready)));
afterAll(() => server.close().closeAllConnections());

test.each([["/nodes"], ["/moved"], ["/packed"], ["/private", "me:p%40ss@"]])("%s is read", async (path, user) => {
  expect(await quorateJson(["check", urlOf(path, user)])).toMatchObject({
    code: 0,
    verdict: "intersects",
    counts: { nodes: 14 },
  });
});

test.each([
  ["/down", "download-failed", "HTTP 503"],
  ["/page", "html-input", "not JSON"],
  ["/words", "unknown-format", "not a network"],
  ["/silent", "download-failed", "timed out after 1 s", "1"],
  ["/stalled", "download-failed", "timed out after 1 s", "1"],
  ["/broken", "download-failed", "connection broke"],
  ["/announced", "too-large", "256 MiB"],
  ["/inflating", "too-large", "256 MiB"],
])("%s is a clear error", async (path, code, text, seconds = "100") => {
  const { code: exit, error } = await quorateJson(["check", urlOf(path), "--time-limit", seconds]);
  expect([exit, error.code, error.file, error.message]).toEqual([2, code, urlOf(path), expect.stringContaining(text)]);
});

test("a password or token in the URL is not repeated", async () => {
  const { code, stdout, stderr } = await quorate(["check", urlOf("/private?key=hunter2", "me:hunter2@"), "--json"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("HTTP 401")]);
  expect(stdout + stderr).not.toContain("hunter2");
});
