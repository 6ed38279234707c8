// Takes the place of `tiers.ts` on the built package, which has one tier: Node's build generates code,
// and the browser's does not.
export const describeTiers = (title, suite) => describe(title, suite);
