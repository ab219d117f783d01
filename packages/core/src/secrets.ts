const STELLAR_SEED = /(?<![A-Z2-7])S[A-D][A-Z2-7]{54}(?![A-Z2-7])/g;

/** Hides anything shaped like a Stellar secret seed. */
export function withoutSecrets(text: string): string {
  return text.replace(STELLAR_SEED, "[secret]");
}

export function holdsSecret(text: string): boolean {
  return text.length >= 56 && text.search(STELLAR_SEED) >= 0;
}
