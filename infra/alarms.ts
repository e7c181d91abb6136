import { Aws, Duration } from 'aws-cdk-lib';
import { ComparisonOperator, TreatMissingData, type Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import type { Topic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { topicFor } from './topics.ts';

interface AlarmsProps {
  readonly stages: Readonly<Record<string, { readonly queue: IQueue; readonly deadLetters: IQueue }>>;
  readonly functions: Readonly<Record<string, IFunction>>;
  readonly parked: IQueue;
  readonly email: string | undefined;
}

const BACKLOG = Duration.minutes(30);

export class Alarms extends Construct {
  readonly topic: Topic;

  constructor(scope: Construct, id: string, { stages, functions, parked, email }: AlarmsProps) {
    super(scope, id);
    this.topic = topicFor(this, 'Topic', email);
    // A topic policy of its own replaces the default one, which is what lets alarms publish.
    this.topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': Aws.ACCOUNT_ID } },
      }),
    );

    for (const [name, { queue, deadLetters }] of Object.entries(stages)) {
      // The reaper empties a dead-letter queue at once, so it is the traffic that tells, not the depth.
      this.#above(
        `${name}DeadLetters`,
        deadLetters.metricNumberOfMessagesReceived(),
        0,
        `The ${name} stage gave up on a message.`,
      );
      this.#above(
        `${name}Backlog`,
        queue.metricApproximateAgeOfOldestMessage(),
        BACKLOG.toSeconds(),
        `A message has waited 30 minutes for the ${name} stage.`,
      );
    }
    for (const [name, lambda] of Object.entries(functions))
      this.#above(`${name}Throttles`, lambda.metricThrottles(), 0, `Lambda's concurrency quota held back the ${name}.`);
    this.#above(
      'Parked',
      parked.metricApproximateNumberOfMessagesVisible(),
      0,
      'A run could not be ended. Fix the cause, then redrive the parked queue.',
    );
  }

  #above(id: string, metric: Metric, threshold: number, alarmDescription: string): void {
    metric
      .createAlarm(this, id, {
        threshold,
        alarmDescription,
        evaluationPeriods: 1,
        comparisonOperator: ComparisonOperator.GREATER_THAN_THRESHOLD,
        treatMissingData: TreatMissingData.NOT_BREACHING,
      })
      .addAlarmAction(new SnsAction(this.topic));
  }
}
