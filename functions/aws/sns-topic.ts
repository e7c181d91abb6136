import { PublishCommand, type SNSClient } from '@aws-sdk/client-sns';
import type { Queue } from '../ports.ts';
import type { Ended } from '../records.ts';
import { countsOf, noticeOf } from '../stages/notice.ts';

/** SNS takes a subject of under 100 characters, on one line. */
function subjectOf(outcome: Ended): string {
  const how = outcome.state === 'done' ? countsOf(outcome) : 'failed';
  return `trusscheck, ${how}: ${outcome.upload?.key ?? outcome.run}`.replace(/[^ -~]+/g, '?').slice(0, 99);
}

export function snsTopic(client: SNSClient, TopicArn: string, bucket: string): Queue<Ended> {
  const attribute = (StringValue: string) => ({ DataType: 'String', StringValue });
  return {
    async send(outcomes) {
      for (const outcome of outcomes) {
        const notice = noticeOf(outcome, bucket);
        const MessageAttributes = {
          state: attribute(notice.state),
          ...(notice.project && { project: attribute(notice.project) }),
        };
        const Message = JSON.stringify(notice, undefined, 2);
        await client.send(new PublishCommand({ TopicArn, Subject: subjectOf(outcome), Message, MessageAttributes }));
      }
    },
  };
}
