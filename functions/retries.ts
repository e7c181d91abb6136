/** Receives before a message goes to its dead-letter queue. */
export const TRIES = 5;

/**
 * SQS goes on counting in the dead-letter queue, from 6; an emulator that counts the move itself, from 7. Up to this
 * count the reaper tries to list a dead chunk's members as errors. After it, it fails the run.
 */
export const LAST_TRY_AT_ERROR_ROWS = TRIES + 4;

/** Receives, in both queues together, before a message is parked. */
export const TRIES_WITH_REAPER = LAST_TRY_AT_ERROR_ROWS + 3;

/** Lambda stops a chain of invocations at 16. */
export const LONGEST_CHAIN = 15;
