export { type CheckQuestion, checkNetwork } from "./federated/check.ts";
export type * from "./federated/check-result.ts";
