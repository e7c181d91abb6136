/** With commas between the thousands. Intl would do it, but takes a twentieth of a small run to load. */
export const withCommas = (value: number): string =>
  String(value).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
