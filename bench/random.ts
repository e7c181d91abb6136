/** Numbers from 0 up to 1, the same for the same seed: the minimal standard generator, warmed up. */
export function randomFrom(seed: number): () => number {
  let state = (seed % 2_147_483_646) + 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let i = 0; i < 4; i++) next();
  return next;
}
