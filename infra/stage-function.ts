import { RemovalPolicy, Validations, type Duration } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { fileURLToPath } from 'node:url';
import { allow, type Access, type Storage } from './access.ts';

export interface StageSize {
  readonly memory: number;
  readonly timeout: Duration;
}

interface StageFunctionProps extends StageSize {
  readonly storage: Storage;
  readonly access: Access;
  readonly reads: readonly IQueue[];
  /** The queue it sends to, by the environment variable that names it. */
  readonly sends: Readonly<Record<string, IQueue>>;
  /** Where it tells of a run that it ends. */
  readonly notices?: ITopic;
  /** For each queue that it reads. */
  readonly maxConcurrency: number;
}

/** One Lambda, named like its bundle, with a role that allows only what it does. */
export class StageFunction extends Construct {
  readonly lambda: LambdaFunction;

  constructor(scope: Construct, id: string, props: StageFunctionProps) {
    super(scope, id);
    const { storage, reads, sends, notices, maxConcurrency } = props;
    const name = id.toLowerCase();
    const logGroup = new LogGroup(this, 'Logs', {
      retention: RetentionDays.THREE_MONTHS,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    allow(role, storage, props.access);

    const lambda = new LambdaFunction(this, 'Function', {
      description: `trusscheck ${name}`,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      // The same path from the source and from the built package.
      code: Code.fromAsset(fileURLToPath(new URL(`../dist/lambdas/${name}`, import.meta.url))),
      handler: 'index.handler',
      memorySize: props.memory,
      timeout: props.timeout,
      role,
      logGroup,
      environment: { BUCKET: storage.bucket.bucketName, POWERTOOLS_SERVICE_NAME: name },
    });
    this.lambda = lambda;
    Validations.of(lambda).acknowledge({
      id: 'AwsSolutions-L1',
      reason: 'Node 24 is the runtime that the bundles are tested on.',
    });

    for (const [variable, queue] of Object.entries(sends)) {
      lambda.addEnvironment(variable, queue.queueUrl);
      queue.grantSendMessages(role);
    }
    if (notices) {
      lambda.addEnvironment('NOTICE_TOPIC_ARN', notices.topicArn);
      notices.grantPublish(role);
    }
    for (const queue of reads) {
      if (reads.length === 1) lambda.addEnvironment('OWN_QUEUE_URL', queue.queueUrl);
      // One message is a whole upload or chunk, so a batch would only tie their fates together.
      lambda.addEventSource(
        new SqsEventSource(queue, {
          batchSize: 1,
          reportBatchItemFailures: true,
          maxConcurrency,
        }),
      );
    }
  }
}
