import type { Model } from "@quorate/core";

export const VERSION = 1;

/** The fields in which a node of each model says whom it trusts. */
export const TRUST_FIELDS: Readonly<Record<Model, readonly string[]>> = {
  federated: ["trusts", "slices", "quorumSet"],
  asymmetric: ["failProne", "quorums"],
  heterogeneous: ["quorums", "failProne"],
  permissionless: ["trusted", "failProne"],
};

export const ALL_TRUST_FIELDS = [...new Set(Object.values(TRUST_FIELDS).flat())];
