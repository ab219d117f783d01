export const SAMPLE_SCHEMES = ["witness", "gossip"] as const;
export type SampleScheme = (typeof SAMPLE_SCHEMES)[number];
