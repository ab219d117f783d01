import { accountable } from "./broadcast/accountable.ts";
import { depth } from "./broadcast/depth.ts";
import { bracha, consistent, reliable, stellar, stellarOpen } from "./broadcast/ready.ts";
import { transfer } from "./broadcast/transfer.ts";
import type { Protocol } from "./protocol.ts";
import { scp } from "./scp/scp.ts";

/** A new protocol needs only its place in this list. */
export const PROTOCOLS: readonly Protocol[] = [
  scp(),
  stellar,
  stellarOpen,
  bracha,
  consistent,
  reliable,
  depth,
  accountable,
  transfer,
];
