export type * from "./protocol.ts";
export { PROTOCOLS } from "./registry.ts";
export { type Application, scp } from "./scp/scp.ts";
export { Senders } from "./tally.ts";
