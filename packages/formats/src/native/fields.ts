export const VERSION = 1;

export const TRUST_FIELDS = ["trusts", "slices", "quorumSet"];

export const OTHER_MODEL_FIELDS = ["failProne", "quorums", "trusted"];
