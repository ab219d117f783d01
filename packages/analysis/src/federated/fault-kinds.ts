export const FAULT_KINDS = ["byzantine", "crash"] as const;
