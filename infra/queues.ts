import { Duration } from 'aws-cdk-lib';
import { Queue, QueueEncryption, type DeadLetterQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';

/** A queue read by a function with this timeout. Six timeouts, as AWS advises, leave room for throttled tries. */
export function queueFor(scope: Construct, id: string, timeout: Duration, deadLetterQueue?: DeadLetterQueue): Queue {
  return new Queue(scope, id, {
    encryption: QueueEncryption.SQS_MANAGED,
    enforceSSL: true,
    retentionPeriod: Duration.days(14),
    visibilityTimeout: Duration.seconds(6 * timeout.toSeconds()),
    ...(deadLetterQueue && { deadLetterQueue }),
  });
}
