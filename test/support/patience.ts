/** Only a hang should reach it, however slow or busy the machine is. */
export const PATIENTLY = { timeout: 30 * 60_000 };
