import { BatchProcessor, EventType, processPartialResponse } from '@aws-lambda-powertools/batch';
import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import { SNSClient } from '@aws-sdk/client-sns';
import { ChangeMessageVisibilityCommand, SQSClient } from '@aws-sdk/client-sqs';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import type { Home, Run, RunStatus } from '../records.ts';
import { patience, s3Client } from './clients.ts';
import { METRICS_NAMESPACE, type MetricName } from './metric-names.ts';
import { S3Store } from './s3-store.ts';
import { snsTopic } from './sns-topic.ts';
import { SqsQueue } from './sqs-queue.ts';

function setting(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(`The environment variable ${name} is not set`);
  return value;
}

/** Three tries of this still fit in the shortest function's timeout. */
const SILENT_SECONDS = 30;

const sqs = new SQSClient({ useQueueUrlAsEndpoint: false, ...patience(SILENT_SECONDS) });

/** A function is told only of what it may send to. */
function awsHome(): Home {
  const [bucket, topic] = [setting('BUCKET'), process.env.NOTICE_TOPIC_ARN];
  return {
    store: new S3Store(s3Client(SILENT_SECONDS), bucket),
    ...(topic !== undefined && { notices: snsTopic(new SNSClient(patience(SILENT_SECONDS)), topic, bucket) }),
    work: { send: (messages) => new SqsQueue(sqs, setting('WORK_QUEUE_URL')).send(messages) },
    aggregate: { send: (messages) => new SqsQueue(sqs, setting('AGGREGATE_QUEUE_URL')).send(messages) },
  };
}

const logger = new Logger();
const metrics = new Metrics({ namespace: METRICS_NAMESPACE });

/** The run's id goes with a metric as metadata: as a dimension it would make a new metric of every run. */
export function count(run: Run, name: MetricName, value = 1): void {
  metrics.addMetadata('run', run.id);
  metrics.addMetric(name, MetricUnit.Count, value);
  metrics.publishStoredMetrics();
  logger.info(name, { value });
}

export function countEnding(run: Run, status: RunStatus | undefined): void {
  if (status?.state === 'done') count(run, 'RunsDone');
  if (status?.state !== 'failed') return;
  logger.warn('Run failed', { cause: status.cause });
  count(run, 'RunsFailed');
}

/** Every log line from here to the end of the record carries the run's id. */
export function logFor({ id, upload }: Run): void {
  logger.appendKeys({ run: id, upload: upload?.key });
}

/** The visibility timeout allows for a function that hangs. One that threw can be tried again much sooner. */
async function retrySoon({ receiptHandle, attributes }: SQSRecord): Promise<void> {
  const QueueUrl = process.env.OWN_QUEUE_URL;
  if (QueueUrl === undefined) return;
  const VisibilityTimeout = 20 * Number(attributes.ApproximateReceiveCount);
  await sqs
    .send(new ChangeMessageVisibilityCommand({ QueueUrl, ReceiptHandle: receiptHandle, VisibilityTimeout }))
    .catch(() => undefined);
}

/** Handles records one after another, and reports those that failed so that only they come again. */
export function sqsHandler(handle: (home: Home, record: SQSRecord) => Promise<void>) {
  const processor = new BatchProcessor(EventType.SQS);
  let home: Home | undefined;
  const logged = async (record: SQSRecord) => {
    try {
      await handle((home ??= awsHome()), record);
    } catch (error) {
      logger.error('Step failed', { error, attempt: record.attributes.ApproximateReceiveCount });
      await retrySoon(record);
      throw error;
    } finally {
      logger.resetKeys();
    }
  };
  return (event: SQSEvent, context: Context): Promise<SQSBatchResponse> => {
    logger.addContext(context);
    return processPartialResponse(event, logged, processor, {
      context,
      throwOnFullBatchFailure: false,
      processInParallel: false,
    });
  };
}
