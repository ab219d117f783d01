import { expect, test } from "vitest";
import { redacted } from "./redact.ts";

test.each([
  ["192.0.2.7", "[address 1]"],
  ["192.0.2.7:11625", "[address 1]:11625"],
  ["node_192.0.2.7.", "node_[address 1]."],
  ["ec2-192-0-2-7.example", "ec[address 1].example"],
  ["Acme (192.0.2.…)", "Acme ([address 1]…)"],
  ["host_192_0_2_7", "host_[address 1]"],
  ["Acme 2001:db8:85a3:8d3:13…", "Acme [address 1]…"],
  ["fdab:cafe::beef", "[address 1]"],
  ["[2001:db8::1]:11625", "[[address 1]]:11625"],
  ["at 2001:DB8:0:0:0:0:0:1.", "at [address 1]."],
  ["::ffff:192.0.2.7", "[address 1]"],
  ["192.0.2.7, 192.0.2.8, 192.0.2.7", "[address 1], [address 2], [address 1]"],
])("%s has its address hidden", (text, expected) => {
  expect(redacted({ nested: [text] })).toEqual({ nested: [expected] });
});

test.each(["nodes_2025-11-13.json", "v21.3.1", "file.cfg:11:4: cause", "12:30:45", "a::b", "999.1.2.3000", "2 to 4"])(
  "%s is no address",
  (text) => expect(redacted(text)).toBe(text),
);
